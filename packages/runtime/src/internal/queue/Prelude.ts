/** Work that is put off until a queue is about to hand out its first task, and that the task then waits for. */
import { shielded } from "@topoqueue/compat/Fibers"
import type { Fork } from "@topoqueue/compat/Shared"
import * as Effect from "effect/Effect"
import { Signal } from "../Signal.js"

export class Prelude {
  isUnderWay = false
  private readonly ended = new Signal()

  constructor(
    /** Gives the work, if there is any. It gives the same work only once. */
    private readonly takeWork: () => Effect.Effect<void> | undefined,
    private readonly fork: Fork,
    private readonly holdTakersBack: () => () => void
  ) {}

  /** Starts whatever work there is, on a fiber that no taker's interrupt reaches. Says whether none is left. */
  advance(): boolean {
    if (this.isUnderWay) return false
    const work = this.takeWork()
    if (work === undefined) return true
    this.isUnderWay = true
    const letTakersGo = this.holdTakersBack()
    const end = Effect.sync(() => {
      this.isUnderWay = false
      letTakersGo()
      this.ended.notify()
    })
    this.fork(Effect.ensuring(shielded(work), end))
    return false
  }

  awaitEnd(): Effect.Effect<void> {
    return this.ended.until(() => !this.isUnderWay)
  }
}
