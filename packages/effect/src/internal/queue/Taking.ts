/** The ways to take a task by hand. A task is claimed without blocking; only the wait can be interrupted. */
import type { Task } from "@topoqueue/core/graph/Node"
import { isExhausted } from "@topoqueue/core/queries/Query"
import * as Runs from "@topoqueue/core/transitions/Runs"
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { identity } from "effect/Function"
import * as Option from "effect/Option"
import * as STM from "effect/STM"
import * as TQueue from "effect/TQueue"
import { QueueFinished, type ResultStoreError } from "../../Errors.js"
import { runNow, undisturbed, type Unmask } from "../Fibers.js"
import { withoutRefusals } from "../Refusals.js"
import type { Engine } from "./Engine.js"
import { commit, markDone, type Parts } from "./Reporting.js"
import type { Taker } from "./Takers.js"

/** A fiber that sleeps on a `TQueue` of its own. */
class SleepingTaker implements Taker {
  /** Its time is up: it tries once more, and then gives up. */
  isLate = false

  constructor(readonly wakeUps: TQueue.TQueue<void>) {}

  wake(): void {
    runNow(TQueue.offer(this.wakeUps, undefined))
  }
}

// Suspended, because all the queues that one `TQueue.dropping(1)` value makes share one mutable array.
const makeTaker = STM.commit(
  STM.suspend(() => STM.map(TQueue.dropping<void>(1), (wakeUps) => new SleepingTaker(wakeUps)))
)

/** Tries and sleeps until it has a task, the queue is finished or the taker is late. */
const awaitTask = <P>(
  engine: Engine<P>,
  taker: SleepingTaker,
  restore: Unmask
): Effect.Effect<Task<P> | undefined> => {
  const attempt: Effect.Effect<Task<P> | undefined> = undisturbed(() => {
    engine.unpark(taker)
    const task = taker.isLate ? engine.poll() : engine.take()
    if (task !== undefined || taker.isLate || isExhausted(engine.latest)) return Effect.succeed(task)
    engine.park(taker)
    return Effect.flatMap(restore(TQueue.take(taker.wakeUps)), () => attempt)
  })
  return Effect.onError(engine.waiting(attempt), () => Effect.sync(() => engine.withdraw(taker)))
}

/** Only the sleep goes through `restore`. */
export const getReady = <P>(
  engine: Engine<P>,
  restore: Unmask = identity
): Effect.Effect<Task<P>, QueueFinished> =>
  undisturbed(() => {
    const task = engine.take()
    if (task !== undefined) return Effect.succeed(task)
    return Effect.flatMap(
      Effect.flatMap(makeTaker, (taker) => awaitTask(engine, taker, restore)),
      (task) => (task === undefined ? Effect.fail(new QueueFinished()) : Effect.succeed(task))
    )
  })

export const pollReady = <P>(engine: Engine<P>): Effect.Effect<Option.Option<Task<P>>> =>
  undisturbed(() => Effect.succeed(Option.fromNullable(engine.poll())))

export const getReadyWithin = <P>(
  engine: Engine<P>,
  duration: Duration.DurationInput
): Effect.Effect<Option.Option<Task<P>>> =>
  Effect.uninterruptibleMask((restore) => {
    if (Duration.isZero(Duration.decode(duration))) return restore(pollReady(engine))
    return Effect.gen(function* () {
      const taker = yield* makeTaker
      // The time-out only wakes the taker. Racing it against the claim could lose a task.
      const expire = Effect.map(Effect.sleep(duration), () => {
        taker.isLate = true
        taker.wake()
      })
      const timer = yield* Effect.forkDaemon(Effect.interruptible(expire))
      // Waiting for the timer to stop would let an interrupt in between the claim and the caller.
      const task = yield* Effect.ensuring(
        restore(awaitTask(engine, taker, identity)),
        Fiber.interruptFork(timer)
      )
      return Option.fromNullable(task)
    })
  })

export const withTask = <P, A, B extends A, E, R>(
  parts: Parts<P, A>,
  f: (task: Task<P>) => Effect.Effect<B, E, R>
): Effect.Effect<B, E | QueueFinished | ResultStoreError, R> =>
  Effect.uninterruptibleMask((restore) =>
    Effect.flatMap(getReady(parts.engine, restore), (task) =>
      restore(Effect.suspend(() => f(task))).pipe(
        Effect.tap((result) => withoutRefusals(markDone(parts, task, result, undefined))),
        Effect.onError((cause) =>
          withoutRefusals(
            commit(parts, (draft) =>
              Cause.isInterruptedOnly(cause)
                ? Runs.release(draft, task)
                : Runs.markFailed(draft, task, { error: Cause.squash(cause) })
            )
          )
        )
      )
    )
  )
