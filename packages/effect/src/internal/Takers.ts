/**
 * The fibers that are waiting for a task. Each parks on a `TQueue` of its own, its bell, which carries
 * wake-ups and never a task: a fiber that is interrupted has then taken nothing, and a commit wakes only as
 * many fibers as it has work for.
 */
import type { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import * as STM from "effect/STM"
import * as TQueue from "effect/TQueue"

export type Bell = TQueue.TQueue<void>

// Suspended, because all the queues that one `TQueue.dropping(1)` value makes share one mutable array.
export const makeBell: STM.STM<Bell> = STM.suspend(() => TQueue.dropping<void>(1))

/** What the queue has for takers at one moment. */
export interface Outlook {
  /** How many should look. */
  readonly wanted: number
  /** When there will be more, if only time is needed. */
  readonly moreAt: number | undefined
}

// Effect's clock never wakes from a longer sleep.
const MAX_SLEEP_MILLIS = 2 ** 31 - 1

export class Takers {
  private readonly parked = new Set<Bell>()
  /** Rung, but yet to look. */
  private waking = 0
  /** Set only while a fiber is parked, so a queue that nobody waits on keeps no process alive. */
  private alarm: { readonly at: number; readonly fiber: Fiber.RuntimeFiber<void> } | undefined = undefined

  /** Wakes whoever is wanted, for a change that was not a commit. */
  readonly review: Effect.Effect<void> = STM.commit(STM.suspend(() => this.wake() ?? STM.void))

  constructor(
    private readonly outlook: () => Outlook,
    private readonly clock: Clock,
    private readonly fork: (effect: Effect.Effect<void>) => Fiber.RuntimeFiber<void>
  ) {}

  /** The offers to make, if any. They must go into a transaction that cannot retry or fail. */
  wake(): STM.STM<void> | undefined {
    if (this.parked.size === 0) return undefined
    const { wanted, moreAt } = this.outlook()
    const bells: Array<Bell> = []
    if (wanted > this.waking) {
      for (const bell of this.parked) {
        this.parked.delete(bell)
        bells.push(bell)
        if (++this.waking >= wanted) break
      }
    }
    this.setAlarm(moreAt)
    if (bells.length <= 1) return bells[0] && TQueue.offer(bells[0], undefined)
    return STM.forEach(bells, (bell) => TQueue.offer(bell, undefined), { discard: true })
  }

  /**
   * Waits for the bell, which is the only part that `restore` makes interruptible. Whoever returns from
   * here must try to take a task, or else `review`: it may have used up a wake-up.
   */
  park(bell: Bell, restore: (wait: Effect.Effect<void>) => Effect.Effect<void>): Effect.Effect<void> {
    const arrive = STM.suspend(() => {
      this.parked.add(bell)
      return this.wake() ?? STM.void
    })
    const depart = Effect.sync(() => {
      if (!this.parked.delete(bell)) this.waking--
      if (this.parked.size === 0) this.setAlarm(undefined)
    })
    return Effect.zipRight(arrive, Effect.ensuring(restore(TQueue.take(bell)), depart))
  }

  private setAlarm(moreAt: number | undefined): void {
    const at = this.parked.size === 0 ? undefined : moreAt
    if (at === this.alarm?.at) return
    this.alarm?.fiber.unsafeInterruptAsFork(FiberId.none)
    this.alarm = at === undefined ? undefined : { at, fiber: this.fork(this.ringAt(at)) }
  }

  private ringAt(at: number): Effect.Effect<void> {
    return Effect.suspend(() => {
      const left = Math.ceil(at - this.clock.unsafeCurrentTimeMillis())
      if (left > 0)
        return Effect.zipRight(
          this.clock.sleep(Duration.millis(Math.min(left, MAX_SLEEP_MILLIS))),
          this.ringAt(at)
        )
      if (this.alarm?.at === at) this.alarm = undefined
      return this.review
    })
  }
}
