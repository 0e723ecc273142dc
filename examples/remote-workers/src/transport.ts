/** The coordinator's side of BullMQ. */
import { createHash } from "node:crypto"
import { Queue } from "bullmq"
import { Effect, Exit, Layer, Schedule } from "effect"
import { type Call, connect, queueName } from "./redis.js"
import { RemoteError, Transport } from "./remote.js"

/** Only for a run that is never finished: one that succeeds clears up after itself. */
const A_WEEK = { age: 7 * 24 * 3600 }

const attempt = <A>(promise: () => Promise<A>): Effect.Effect<A, RemoteError> =>
  Effect.tryPromise({
    try: promise,
    catch: (error) => new RemoteError({ message: (error as Error).message })
  })

const make = Effect.fn(function* (queueName: string) {
  // Commands fail soon while Redis is away, so that stopping never hangs.
  const connection = yield* Effect.acquireRelease(
    attempt(() => connect({ enableOfflineQueue: false, commandTimeout: 5000 })),
    (connection) => Effect.sync(() => connection.disconnect())
  )
  const defaultJobOptions = { removeOnComplete: A_WEEK, removeOnFail: A_WEEK }
  const jobs = new Queue<Call, string>(queueName, { connection, defaultJobOptions })
  jobs.on("error", (error) => console.error(`Redis: ${error.message}`))

  // Results stay in Redis until the whole run has succeeded, so there is no moment at which a kill loses one.
  const clearUp = async () => {
    await jobs.drain()
    // `clean` goes by age, and would miss the jobs of a worker whose clock is ahead.
    const ended = await jobs.getRanges(["completed", "failed"], 0, -1)
    await Promise.all(ended.map((jobId) => jobs.remove(jobId)))
  }
  yield* Effect.addFinalizer(() => Effect.ignore(attempt(() => jobs.close())))
  yield* Effect.addFinalizer((exit) =>
    Exit.isSuccess(exit) ? Effect.ignore(attempt(clearUp), { log: "Warn" }) : Effect.void
  )
  yield* attempt(() => jobs.waitUntilReady())

  /** Gives the job once it has ended. Asking, unlike listening, misses nothing while either side is down. */
  const look = async (jobId: string, name: string, call: Call) => {
    const state = await jobs.getJobState(jobId)
    if (state === "unknown") await jobs.add(name, call, { jobId })
    if (state !== "completed" && state !== "failed") return undefined
    const job = await jobs.getJob(jobId)
    // So that a retry is a new job.
    if (state === "failed") await jobs.remove(jobId)
    return job?.finishedOn === undefined ? undefined : job
  }

  /** A job that has started is left for the next call to pick up. */
  const withdraw = async (jobId: string) => {
    if ((await jobs.getJobState(jobId)) === "waiting") await jobs.remove(jobId)
  }

  const send = (name: string, call: Call) => {
    // The same for a restarted coordinator, which thus finds the job where it would have added one.
    const jobId = createHash("sha256")
      .update(JSON.stringify([name, call.input]))
      .digest("hex")
    return attempt(() => look(jobId, name, call)).pipe(
      // Or a job could be added just after it was withdrawn.
      Effect.uninterruptible,
      Effect.retry({ while: () => connection.status !== "ready", schedule: Schedule.spaced("1 second") }),
      Effect.repeat({ until: (job) => job !== undefined, schedule: Schedule.spaced("100 millis") }),
      Effect.flatMap((job) =>
        typeof job?.returnvalue === "string"
          ? Effect.succeed(job.returnvalue)
          : Effect.fail(new RemoteError({ message: job?.failedReason ?? "it gave no result" }))
      ),
      Effect.onInterrupt(() => Effect.ignore(attempt(() => withdraw(jobId))))
    )
  }
  return { send }
})

/** Provide it around one run. The BullMQ queue must have no other coordinator. */
export const layerBullMQ = (name: string = queueName): Layer.Layer<Transport, RemoteError> =>
  Layer.effect(Transport, make(name))
