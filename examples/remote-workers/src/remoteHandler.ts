/** A handler for `Workers.run` that has another process do the work. */
import { randomUUID } from "node:crypto"
import { Queue, QueueEvents } from "bullmq"
import { Data, Deferred, Effect, type Scope } from "effect"
import type { DAGQueue, ResultStoreError, Task } from "topoqueue"
import { connect, type Message, queueName } from "./redis.js"

/** Redis could not be reached, or a job failed, or its worker died. */
export class RemoteError extends Data.TaggedError("RemoteError")<{ readonly message: string }> {}

const attempt = <A>(promise: () => Promise<A>): Effect.Effect<A, RemoteError> =>
  Effect.tryPromise({
    try: promise,
    catch: (error) => new RemoteError({ message: (error as Error).message })
  })

/** Commands wait for a lost connection to come back. Stopping must not. */
const tidyUp = (promise: () => Promise<unknown>): Effect.Effect<void> =>
  attempt(promise).pipe(Effect.interruptible, Effect.timeout("5 seconds"), Effect.ignore)

type Handler<P, A> = (task: Task<P>) => Effect.Effect<A, RemoteError | ResultStoreError>

export const remoteHandler = <P, A>(
  queue: DAGQueue.DAGQueue<P, A>
): Effect.Effect<Handler<P, A>, RemoteError, Scope.Scope> =>
  Effect.gen(function* () {
    const connection = yield* attempt(connect)
    const jobs = new Queue(queueName, { connection })
    // From the start of the stream, so that no job can end before the reading has begun.
    const events = new QueueEvents(queueName, { connection, lastEventId: "0" })
    jobs.on("error", (error) => console.error(`Redis: ${error.message}`))
    events.on("error", (error) => console.error(`Redis: ${error.message}`))
    yield* Effect.addFinalizer(() =>
      tidyUp(() => Promise.all([jobs.close(), events.close()]).finally(() => connection.disconnect()))
    )

    const scope = yield* Effect.scope

    // By job id. `job.waitUntilFinished` would leave its listeners behind whenever a job is withdrawn.
    const outcomes = new Map<string, Deferred.Deferred<A, RemoteError>>()
    const settle = (jobId: string, outcome: Effect.Effect<A, RemoteError>): void => {
      const deferred = outcomes.get(jobId)
      if (deferred !== undefined) Deferred.unsafeDone(deferred, outcome)
    }
    events.on("completed", ({ jobId, returnvalue }) => settle(jobId, Effect.succeed(returnvalue as A)))
    events.on("failed", ({ jobId, failedReason }) =>
      settle(jobId, new RemoteError({ message: failedReason }))
    )

    // By task id: the wait until its last job has left Redis.
    const lastJobs = new Map<string, Effect.Effect<void>>()

    const send = (id: string, message: Message<P, A>) =>
      Effect.gen(function* () {
        const jobId = randomUUID()
        const outcome = yield* Deferred.make<A, RemoteError>()
        const gone = yield* Deferred.make<void>()
        outcomes.set(jobId, outcome)
        lastJobs.set(id, Deferred.await(gone))
        const forget = Effect.suspend(() => {
          outcomes.delete(jobId)
          lastJobs.delete(id)
          return Deferred.succeed(gone, undefined)
        })
        return { jobId, outcome, forget, added: jobs.add(id, message, { jobId }) }
      })

    type Sent = Effect.Effect.Success<ReturnType<typeof send>>

    /** A job that a worker has started cannot be removed. It is waited for in the background, so Ctrl-C is quick. */
    const withdraw = ({ jobId, outcome, forget, added }: Sent): Effect.Effect<void> =>
      Effect.gen(function* () {
        const removal = added.then(() => jobs.remove(jobId))
        const removeOnceEnded = Effect.andThen(
          Effect.ignore(Deferred.await(outcome)),
          attempt(() => jobs.remove(jobId))
        )
        yield* attempt(() => removal).pipe(
          Effect.flatMap((count) => (count === 0 ? removeOnceEnded : Effect.void)),
          Effect.ignore,
          Effect.ensuring(forget),
          Effect.interruptible,
          Effect.forkIn(scope)
        )
        yield* tidyUp(() => removal)
      })

    return (task) =>
      Effect.gen(function* () {
        // A worker may still be busy with a run that was invalidated or canceled.
        yield* lastJobs.get(task.id) ?? Effect.void
        const inputs = yield* queue.inputs(task)
        return yield* Effect.acquireUseRelease(
          send(task.id, { payload: task.payload, inputs: [...inputs.values()] }),
          ({ added, outcome }) =>
            Effect.andThen(
              attempt(() => added),
              Deferred.await(outcome)
            ),
          withdraw
        )
      })
  })
