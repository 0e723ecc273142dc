/**
 * The only file that uses private fields of Effect 3's. Their public forms cost more than a whole task.
 * Were a field renamed, each answer here would be the cautious one: slower, but still right. `readsSoFar` has
 * no such answer, and dies with a message.
 */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import { Interruption } from "effect/RuntimeFlags"
import * as RuntimeFlagsPatch from "effect/RuntimeFlagsPatch"
import * as STM from "effect/STM"
import * as TRef from "effect/TRef"
import type { Sequel } from "../Shared.js"

type AnyFiber = Fiber.RuntimeFiber<unknown, unknown>

interface Private {
  readonly _children?: ReadonlySet<unknown> | null
  readonly _fiberRefs?: FiberRefs.FiberRefs
  readonly currentRuntimeFlags?: number
}

interface PrivateRef {
  readonly fork?: unknown
  readonly patch?: (patch: unknown) => (value: unknown) => unknown
}

interface PrivateEffect<A> {
  readonly _op?: string
  readonly effect_instruction_i0?: () => A
}

/** The function of an `Effect.sync`. */
export const syncBodyOf = <A>(effect: Effect.Effect<A, unknown>): (() => A) | undefined =>
  (effect as PrivateEffect<A>)._op === "Sync" ? (effect as PrivateEffect<A>).effect_instruction_i0 : undefined

export const mayHaveChildren = (fiber: AnyFiber): boolean => {
  const children = (fiber as Private)._children
  return children !== null && children?.size !== 0
}

/** The same object for as long as no `FiberRef` is written. */
export const fiberRefsOf = (fiber: AnyFiber): FiberRefs.FiberRefs =>
  (fiber as Private)._fiberRefs ?? fiber.getFiberRefs()

/** NaN, which equals nothing, if they cannot be read. */
export const runtimeFlagsOf = (fiber: AnyFiber): number => (fiber as Private).currentRuntimeFlags ?? NaN

/** Whether forking changes none of the values. A `fork` that makes a fresh one must run for each task. */
export const survivesFork = (refs: FiberRefs.FiberRefs): boolean => {
  for (const [ref, [[, value]]] of refs.locals) {
    const forked = ref as PrivateRef
    if (forked.patch === undefined || !Object.is(forked.patch(forked.fork)(value), value)) return false
  }
  return true
}

/** Whether it has been asked to stop, even if it cannot yet. */
export const isInterrupted = (fiber: AnyFiber): boolean =>
  !Cause.isEmpty(fiber.getFiberRef(FiberRef.interruptedCause))

/** What a fiber has at run time, but not in its public type. */
interface Setters {
  readonly setFiberRef?: <A>(ref: FiberRef.FiberRef<A>, value: A) => void
  readonly setFiberRefs?: (refs: FiberRefs.FiberRefs) => void
}

type Stack = NonNullable<ReturnType<FiberRefs.FiberRefs["locals"]["get"]>>

/** `FiberRefs.updateAs` with no array literal, which V8 would take for long-lived when each task makes one. */
const withContext = (
  fiber: AnyFiber,
  refs: FiberRefs.FiberRefs,
  context: Context.Context<never>
): FiberRefs.FiberRefs => {
  const id = fiber.id()
  const stack: Array<unknown> = Array.of(Array.of<unknown>(id, context))
  for (const entry of refs.locals.get(FiberRef.currentContext) ?? []) if (entry[0] !== id) stack.push(entry)
  return FiberRefs.unsafeMake(new Map(refs.locals).set(FiberRef.currentContext, stack as unknown as Stack))
}

/**
 * `Effect.provideService` and then `sequel`. The former would make a run of quick jobs two fifths slower. This puts the
 * very same `FiberRefs` back, but not after an interrupt. So it is only for a fiber that then does no more work.
 */
export const provideOnWorker = <I, S, A, E, B, R>(
  make: () => Effect.Effect<A, E, R>,
  key: Context.Tag<I, S>,
  service: S,
  sequel: Sequel<A, E, B, R>
): Effect.Effect<B, never, R> =>
  Effect.withFiberRuntime((fiber) => {
    const setters = fiber as Setters
    const [context, before] = [fiber.currentContext, fiberRefsOf(fiber)]
    const canSet = setters.setFiberRef !== undefined && setters.setFiberRefs !== undefined
    if (canSet) setters.setFiberRefs!(withContext(fiber, before, Context.add(context, key, service)))
    const during = fiberRefsOf(fiber)
    const restore = (): void => {
      if (!canSet) return
      if (fiberRefsOf(fiber) === during) setters.setFiberRefs!(before)
      else setters.setFiberRef!(FiberRef.currentContext, context)
    }
    const body = Effect.suspend(make)
    return Effect.matchCauseEffect(canSet ? body : Effect.provideService(body, key, service), {
      onSuccess: (value) => (restore(), sequel.onSuccess(value)),
      onFailure: (cause) => (restore(), sequel.onFailure(cause))
    })
  })

/** A transaction's journal has one for each ref that it has used, with the value that it first saw. */
interface JournalEntry {
  readonly ref: TRef.TRef<unknown>
  readonly expected?: { readonly value: unknown }
}

/** Every read counts as a write here, so only values can tell a change. A `TQueue` changes its array in place. */
const signatureOf = (value: unknown): Array<unknown> =>
  Array.isArray(value) ? [value, value.length, value[0], value.at(-1)] : [value]

const hasChanged = ({ ref, expected }: JournalEntry): STM.STM<boolean> => {
  const before = signatureOf(expected!.value)
  return STM.map(TRef.get(ref), (value) => signatureOf(value).some((part, i) => !Object.is(part, before[i])))
}

const awaitChangeTo = (journal: unknown): STM.STM<STM.STM<void>> => {
  const reads = journal instanceof Map ? ([...journal.values()] as Array<JournalEntry>) : []
  if (reads[0]?.expected === undefined || !("value" in reads[0].expected))
    return STM.dieMessage(
      "getReadyWith cannot wait with this version of Effect, whose transactions have changed"
    )
  return STM.succeed(
    STM.flatMap(STM.all(reads.map(hasChanged)), (each) => STM.check(() => each.includes(true)))
  )
}

/**
 * Gives a transaction that waits until a ref that this one has read changes. Only a step such as `STM.fiberId` is
 * shown the journal, so this is a copy of that step with another function in it.
 */
export const readsSoFar: STM.STM<STM.STM<void>> = STM.suspend(
  () =>
    Object.assign(Object.create(Object.getPrototypeOf(STM.fiberId) as object), STM.fiberId, {
      effect_instruction_i1: ({ journal }: { readonly journal?: unknown }) => awaitChangeTo(journal)
    }) as STM.STM<STM.STM<void>>
)

/**
 * Call it just before the fiber runs an effect, and what it gives just before the fiber is interrupted. If the effect
 * ends in an uninterruptible region that it is now in, its value then survives. Effect would drop that at the region's
 * end, where a frame makes the fiber interruptible again. This takes that frame away, so the caller must be about to
 * make the fiber uninterruptible itself. With other frames than these, nothing is done and the value is dropped.
 */
export const watchTail = (fiber: AnyFiber): (() => void) => {
  const stack =
    (fiber as { readonly _stack?: Array<{ readonly _op?: string; readonly patch?: number }> })._stack ?? []
  const depth = stack.length
  return () => {
    const frame = stack[depth]
    if (frame?._op === "RevertFlags" && frame.patch === RuntimeFlagsPatch.enable(Interruption))
      stack.splice(depth, 1)
  }
}
