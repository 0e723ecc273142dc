/** The ways to take a task by hand. A task is claimed without blocking; only the wait can be interrupted. */
import { hasInterruptsOnly } from "@topoqueue/compat/Effects"
import { makeFork, onAbort, runNow, undisturbed, withFiber } from "@topoqueue/compat/Fibers"
import type { Unmask } from "@topoqueue/compat/Shared"
import { currentClock, type DurationInput, toMillis } from "@topoqueue/compat/Time"
import * as Tx from "@topoqueue/compat/Transactions"
import type { Task } from "@topoqueue/core/graph/Node"
import { isExhausted } from "@topoqueue/core/queries/Query"
import * as Runs from "@topoqueue/core/transitions/Runs"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { identity } from "effect/Function"
import * as Option from "effect/Option"
import { QueueFinished, type ResultStoreError } from "../../Errors.js"
import { withoutRefusals } from "../Refusals.js"
import { Alarm } from "./Alarm.js"
import type { Engine } from "./Engine.js"
import { commit, markDone, type Parts } from "./Reporting.js"
import type { Taker } from "./Takers.js"

/** A fiber that sleeps on a transactional queue of its own. */
class SleepingTaker implements Taker {
  /** Its time is up: it tries once more, and then gives up. */
  isLate = false

  constructor(readonly wakeUps: Tx.TxQueue<void>) {}

  wake(): void {
    runNow(Tx.offer(this.wakeUps, undefined))
  }
}

const toOption = <P>(task: Task<P> | undefined): Option.Option<Task<P>> =>
  task === undefined ? Option.none() : Option.some(task)

const makeTaker = Effect.map(Tx.makeQueueOfOne, (wakeUps) => new SleepingTaker(wakeUps))

/** Calls `claim` and sleeps, until that gives something, the queue is finished or the taker is late. */
const awaitClaim = <P, B>(
  engine: Engine<P>,
  taker: SleepingTaker,
  claim: () => B | undefined,
  restore: Unmask
): Effect.Effect<B | undefined> => {
  const attempt: Effect.Effect<B | undefined> = undisturbed(() => {
    engine.unpark(taker)
    const claimed = claim()
    if (claimed !== undefined || taker.isLate || isExhausted(engine.latest)) return Effect.succeed(claimed)
    engine.park(taker)
    return Effect.flatMap(restore(Tx.take(taker.wakeUps)), () => attempt)
  })
  return Effect.onError(engine.waiting(attempt), () => Effect.sync(() => engine.withdraw(taker)))
}

/** Only the sleep goes through `restore`. */
export const awaitOrFinish = <P, B>(
  engine: Engine<P>,
  claim: () => B | undefined,
  restore: Unmask
): Effect.Effect<B, QueueFinished> =>
  undisturbed(() => {
    const claimed = claim()
    if (claimed !== undefined) return Effect.succeed(claimed)
    return Effect.flatMap(
      Effect.flatMap(makeTaker, (taker) => awaitClaim(engine, taker, claim, restore)),
      (claimed) => (claimed === undefined ? Effect.fail(new QueueFinished()) : Effect.succeed(claimed))
    )
  })

const warned = new WeakSet<object>()

/** A task stays taken when the transaction around the call runs again, and nobody is left to report it. */
const warningOfRetry = <A, E>(engine: object, take: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Tx.ifRetried(take, () => {
    if (warned.has(engine)) return Effect.void
    warned.add(engine)
    return Effect.logWarning(
      "A task was taken inside a transaction that has run again, and each run takes one more. Use getReadyWith"
    )
  })

export const getReady = <P>(
  engine: Engine<P>,
  restore: Unmask = identity
): Effect.Effect<Task<P>, QueueFinished> =>
  warningOfRetry(
    engine,
    awaitOrFinish(engine, () => engine.take(), restore)
  )

export const pollReady = <P>(engine: Engine<P>): Effect.Effect<Option.Option<Task<P>>> =>
  warningOfRetry(
    engine,
    undisturbed(() => {
      const task = engine.poll()
      return engine.prelude?.isUnderWay
        ? Effect.flatMap(engine.prelude.awaitEnd(), () => pollReady(engine))
        : Effect.succeed(toOption(task))
    })
  )

export const getReadyWithin = <P>(
  engine: Engine<P>,
  duration: DurationInput
): Effect.Effect<Option.Option<Task<P>>> =>
  Effect.uninterruptibleMask((restore) => {
    const millis = toMillis(duration)
    if (millis <= 0) return restore(pollReady(engine))
    return Effect.flatMap(Effect.all([makeTaker, currentClock, makeFork]), ([taker, clock, fork]) => {
      // The time-out only wakes the taker. Racing it against the claim could lose a task.
      const timer = new Alarm(clock, fork, () => {
        taker.isLate = true
        taker.wake()
      })
      timer.set(clock.now() + millis)
      const claim = (): Task<P> | undefined => (taker.isLate ? engine.poll() : engine.take())
      const task = Effect.ensuring(
        restore(warningOfRetry(engine, awaitClaim(engine, taker, claim, identity))),
        Effect.sync(() => timer.set(undefined))
      )
      return Effect.map(task, toOption)
    })
  })

export const withTask = <P, A, B extends A, E, R>(
  parts: Parts<P, A>,
  f: (task: Task<P>) => Effect.Effect<B, E, R>
): Effect.Effect<B, E | QueueFinished | ResultStoreError, R> => {
  const { attempts } = parts.engine
  return Effect.uninterruptibleMask((restore) =>
    Effect.flatMap(getReady(parts.engine, restore), (task) => {
      const attempt = attempts.begin(task, undefined)
      const body = withFiber<B, E, R>((fiber) => {
        attempt.owner = fiber
        return f(task)
      })
      const giveBack = (cause: Cause.Cause<E | ResultStoreError>): Effect.Effect<unknown> => {
        attempts.end(attempt)
        return withoutRefusals(
          commit(parts, (draft) =>
            hasInterruptsOnly(cause)
              ? Runs.release(draft, task)
              : Runs.markFailed(draft, task, { error: Cause.squash(cause) })
          )
        )
      }
      return onAbort(restore(body), giveBack).pipe(
        Effect.tap((result) => {
          attempts.end(attempt)
          return withoutRefusals(markDone(parts, task, result, undefined))
        }),
        Effect.onError(giveBack)
      )
    })
  )
}
