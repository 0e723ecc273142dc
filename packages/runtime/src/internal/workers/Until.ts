/** Runs the `until` effect of a `Workers.run` beside it. */
import { hasFails, hasInterruptsOnly } from "@topoqueue/compat/Effects"
import {
  type AnyFiber,
  forkUninterruptibly,
  interruptLater,
  stopChildren,
  withFiber
} from "@topoqueue/compat/Fibers"
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { Signal } from "../Signal.js"

export class Until<R> {
  private fiber: AnyFiber | undefined = undefined
  private hasEnded = false
  private readonly change = new Signal()

  /** `onEnd` is given the effect's defect, if it died. */
  constructor(
    private readonly effect: Effect.Effect<unknown, unknown, R>,
    private readonly onEnd: (defect: Cause.Cause<never> | undefined) => void
  ) {}

  /** Call it uninterruptibly. An effect that need not wait has ended by the time that this has. */
  start(parent: AnyFiber): Effect.Effect<void, never, R> {
    const watch = withFiber<void, never, R>((fiber) => {
      this.fiber = fiber
      this.change.notify()
      const ending = Effect.exit(Effect.interruptible(this.effect))
      return Effect.flatMap(ending, (exit) => this.end(exit._tag === "Failure" ? exit.cause : undefined))
    })
    const fork = forkUninterruptibly(parent, watch, (defect) => Effect.suspend(() => this.end(defect)))
    return Effect.flatMap(fork, () => this.change.until(() => this.fiber !== undefined))
  }

  stop(): Effect.Effect<void> {
    if (!this.hasEnded) interruptLater(this.fiber!)
    return this.change.until(() => this.hasEnded)
  }

  private end(cause: Cause.Cause<unknown> | undefined): Effect.Effect<void> {
    const hasDied = cause !== undefined && !hasFails(cause) && !hasInterruptsOnly(cause)
    this.onEnd(hasDied ? (cause as Cause.Cause<never>) : undefined)
    return Effect.map(stopChildren(this.fiber!), () => {
      this.hasEnded = true
      this.change.notify()
    })
  }
}
