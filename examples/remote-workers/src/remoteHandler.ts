/** A handler for `Workers.run` that has another process do the work. */
import { randomUUID } from "node:crypto"
import { Queue, QueueEvents } from "bullmq"
import { Data, Effect, type Scope } from "effect"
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

    return (task) => {
      const jobId = randomUUID()
      return Effect.gen(function* () {
        const inputs = yield* queue.inputs(task)
        const message: Message<P, A> = { payload: task.payload, inputs: [...inputs.values()] }
        const job = yield* attempt(() => jobs.add(task.id, message, { jobId }))
        return yield* attempt<A>(() => job.waitUntilFinished(events))
      }).pipe(
        // This also withdraws the job of an interrupted task, unless a worker has already started it.
        Effect.ensuring(tidyUp(() => jobs.remove(jobId)))
      )
    }
  })
