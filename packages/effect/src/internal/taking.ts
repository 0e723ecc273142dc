/** The ways to take a task by hand. A task is claimed without blocking; only the wait can be interrupted. */
import { isExhausted } from "@topoqueue/core/queries/Query"
import * as Runs from "@topoqueue/core/transitions/Runs"
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import * as TQueue from "effect/TQueue"
import { QueueFinished, type ResultStoreError } from "../Errors.js"
import type { Task } from "../Node.js"
import { type Engine, type Unmask, valueIn } from "./Engine.js"
import { withoutRefusals } from "./refusals.js"
import type { Results } from "./Results.js"
import { type Bell, makeBell } from "./Takers.js"

/** Waits and tries until it has a task, the queue is finished or `givesUp`. Call it uninterruptibly. */
export const awaitTask = <P, B>(
  engine: Engine<P>,
  attempt: Effect.Effect<B | undefined>,
  bell: Bell,
  restore: Unmask,
  givesUp: () => boolean
): Effect.Effect<B | undefined> => {
  const loop: Effect.Effect<B | undefined> = Effect.flatMap(attempt, (taken) =>
    taken !== undefined || givesUp() || isExhausted(engine.latest)
      ? Effect.succeed(taken)
      : Effect.zipRight(engine.awaitWork(bell, restore), loop)
  )
  // The wake-up that this fiber may have used belongs to the next in line.
  return Effect.onError(engine.waiting(loop), () => engine.takers.review)
}

export interface Taking<P, A> {
  readonly getReady: Effect.Effect<Task<P>, QueueFinished>
  readonly pollReady: Effect.Effect<Option.Option<Task<P>>>
  readonly getReadyWithin: (duration: Duration.DurationInput) => Effect.Effect<Option.Option<Task<P>>>
  readonly withTask: <B extends A, E, R>(
    f: (task: Task<P>) => Effect.Effect<B, E, R>
  ) => Effect.Effect<B, E | QueueFinished | ResultStoreError, R>
}

export const makeTaking = <P, A>(engine: Engine<P>, results: Results<P, A>): Taking<P, A> => {
  const attempt = engine.attempt(engine.take)
  const pollReady = Effect.map(engine.attempt(engine.takeNow), Option.fromNullable)

  const waitForTask = (restore: Unmask, claim: typeof attempt): Effect.Effect<Task<P>, QueueFinished> =>
    Effect.flatMap(
      Effect.flatMap(makeBell, (bell) => awaitTask(engine, claim, bell, restore, () => false)),
      (task) => (task === undefined ? Effect.fail(new QueueFinished()) : Effect.succeed(task))
    )

  const take = (orWait: Effect.Effect<Task<P>, QueueFinished>): Effect.Effect<Task<P>, QueueFinished> =>
    engine.commitSoon(engine.take, (outcome) => {
      const task = valueIn(outcome)
      return task === undefined ? orWait : Effect.succeed(task)
    })

  const waitWithin = (duration: Duration.DurationInput): Effect.Effect<Option.Option<Task<P>>> =>
    Effect.uninterruptibleMask((restore) =>
      Effect.gen(function* () {
        const bell = yield* makeBell
        let isLate = false
        // The time-out only rings the bell. Racing it against the claim could lose a task.
        const timer = yield* Effect.sleep(duration).pipe(
          Effect.tap(() => void (isLate = true)),
          Effect.zipRight(TQueue.offer(bell, undefined)),
          Effect.interruptible,
          Effect.forkDaemon
        )
        const lastChance = engine.attempt((draft) => (isLate ? engine.takeNow(draft) : engine.take(draft)))
        // Waiting for the timer to stop would let an interrupt in between the claim and the caller.
        const task = yield* Effect.ensuring(
          awaitTask(engine, restore(lastChance), bell, restore, () => isLate),
          Fiber.interruptFork(timer)
        )
        return Option.fromNullable(task)
      })
    )

  const withTask: Taking<P, A>["withTask"] = (f) =>
    Effect.uninterruptibleMask((restore) =>
      Effect.flatMap(take(waitForTask(restore, attempt)), (task) =>
        restore(Effect.suspend(() => f(task))).pipe(
          Effect.tap((result) => withoutRefusals(results.markDone(task, result, undefined))),
          Effect.onError((cause) =>
            withoutRefusals(
              results.commit((draft) =>
                Cause.isInterruptedOnly(cause)
                  ? Runs.release(draft, task)
                  : Runs.markFailed(draft, task, { error: Cause.squash(cause) })
              )
            )
          )
        )
      )
    )

  return {
    // An interrupt that came while it waited must stop it before the claim: afterwards it would lose the task.
    getReady: take(Effect.uninterruptibleMask((restore) => waitForTask(restore, restore(attempt)))),
    pollReady,
    getReadyWithin: (duration) =>
      Effect.suspend(() => (Duration.isZero(Duration.decode(duration)) ? pollReady : waitWithin(duration))),
    withTask
  }
}
