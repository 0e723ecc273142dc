import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import * as FiberRefs from "effect/FiberRefs"
import type { Task } from "../../Node.js"

/**
 * Two private fields of Effect's fibers, whose public forms cost more than a whole task. Were they ever
 * renamed, no fiber would count as reusable: slower, but still right.
 */
type Inspected = Fiber.RuntimeFiber<unknown, unknown> & {
  readonly _children?: ReadonlySet<unknown> | null
  readonly _fiberRefs?: FiberRefs.FiberRefs
}

const hasSameValues = (self: FiberRefs.FiberRefs, that: FiberRefs.FiberRefs): boolean =>
  [...self.locals.keys(), ...that.locals.keys()].every(
    (ref) => FiberRefs.getOrDefault(self, ref) === FiberRefs.getOrDefault(that, ref)
  )

/** A fiber that runs tasks one after another, since a fork costs several times as much as a quick task. */
export class Worker<P> {
  /** Set before its fiber is interrupted. It then releases its task. */
  isStopped = false
  /** Its run has ended, or is about to. It starts no handler, and takes no other task. */
  isLeaving = false
  /** Between two tasks. */
  isIdle = false
  private fiber: Inspected | undefined = undefined
  private startingRefs: FiberRefs.FiberRefs | undefined = undefined
  private resume: (() => void) | undefined = undefined

  constructor(public task: Task<P>) {}

  get hasFiber(): boolean {
    return this.fiber !== undefined
  }

  /** Whether a task could not tell this fiber from a new one: no handler left a child or set a `FiberRef`. */
  get isReusable(): boolean {
    const { _children: children, _fiberRefs: refs } = this.fiber!
    if (this.isLeaving || this.isStopped || refs === undefined || (children !== null && children?.size !== 0))
      return false
    if (refs === this.startingRefs) return true
    const latest = this.fiber!.getFiberRefs()
    if (!hasSameValues(latest, this.startingRefs!)) return false
    this.startingRefs = latest
    return true
  }

  attach(fiber: Fiber.RuntimeFiber<unknown, unknown>): void {
    this.fiber = fiber
    this.startingRefs = fiber.getFiberRefs()
  }

  /** Waits until it is no longer idle, or is stopped. */
  rest(): Effect.Effect<void> {
    return Effect.async((resume) => {
      this.resume = () => resume(Effect.void)
      if (!this.isIdle || this.isStopped) this.wake()
    })
  }

  wake(): void {
    this.resume?.()
    this.resume = undefined
  }

  stop(): void {
    this.isStopped = true
    this.fiber?.unsafeInterruptAsFork(FiberId.none)
    this.wake()
  }
}
