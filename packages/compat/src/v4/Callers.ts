/** Running an effect for another fiber, and telling that fiber what went wrong. */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { CurrentStackFrame } from "effect/References"
import { CurrentMetadata } from "effect/Schedule"
import { Scheduler } from "effect/Scheduler"
import { ParentSpan } from "effect/Tracer"
import type { OnBehalf } from "../Shared.js"
import { captureAsyncContext, runInCopyOf } from "./AsyncContexts.js"
import { captureServices } from "./Effects.js"

/** With this fiber's services, parent span, references and async context. Only a new fiber can be given that last. */
export const onBehalfOfCaller = <R>(): Effect.Effect<OnBehalf<R>, never, R> =>
  Effect.map(captureServices<R>(), (services): OnBehalf<R> => {
    const asyncContext = captureAsyncContext()
    return (effect) =>
      Effect.acquireUseRelease(
        Effect.withFiber((worker) => {
          const run = Effect.runForkWith(Context.merge(worker.context, services))
          return Effect.succeed(runInCopyOf(asyncContext, () => run(effect)))
        }),
        Fiber.join,
        Fiber.interrupt
      )
  })

/** With this fiber's scheduler, but nothing else that it inherited. */
export const onBehalfOfNobody = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.updateContext(effect, (services: Context.Context<never>) => Context.pick(Scheduler)(services))

export const servicesIn = (context: Context.Context<never>): ReadonlyMap<string, unknown> => context.mapUnsafe

export const mapServices = <A, E, R>(
  effect: Effect.Effect<A, E, R>,
  f: (services: ReadonlyMap<string, unknown>) => ReadonlyMap<string, unknown>
): Effect.Effect<A, E, R> =>
  Effect.updateContext(effect, (services: Context.Context<R>) => Context.makeUnsafe<R>(f(services.mapUnsafe)))

export const positionKeys: ReadonlyArray<string> = [
  ParentSpan.key,
  CurrentStackFrame.key,
  CurrentMetadata.key
]

export const reasonsOf = <E>({ reasons }: Cause.Cause<E>): { errors: Array<E>; defects: Array<unknown> } => ({
  errors: reasons.filter(Cause.isFailReason).map(({ error }) => error),
  defects: reasons.filter(Cause.isDieReason).map(({ defect }) => defect)
})

/** `Cause.combine` would give two failures with equal errors as one. */
export const combineCauses = <E>(causes: ReadonlyArray<Cause.Cause<E>>): Cause.Cause<E> =>
  causes.length === 1 ? causes[0]! : Cause.fromReasons(causes.flatMap((cause) => cause.reasons))
