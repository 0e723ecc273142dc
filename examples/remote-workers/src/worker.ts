/** A worker process. It knows nothing of the graph: a call brings all that it needs. */
import { fileURLToPath } from "node:url"
import { Worker } from "bullmq"
import { type Call, connect, queueName } from "./redis.js"

const say = (text: string) => console.log(`worker ${process.pid} ${text}`)

// A worker's commands wait for as long as Redis is away.
const connection = await connect({ maxRetriesPerRequest: null }).catch((error: Error) => {
  console.error(error.message)
  process.exit(1)
})

const worker = new Worker<Call, string>(queueName, fileURLToPath(new URL("thread.mjs", import.meta.url)), {
  connection,
  // Bodies run on a thread, so this one is always free to renew the lock. A child process would outlive a kill.
  useWorkerThreads: true,
  // The other workers look for locks that have run out...
  lockDuration: 5000,
  stalledInterval: 1000,
  // ...and fail those jobs, so that the coordinator alone decides what runs again.
  maxStalledCount: 0
})
worker.on("error", (error) => console.error(`worker ${process.pid}: ${error.message}`))
worker.on("completed", ({ name, data }) => say(`finished ${name} ${data.input}`))
worker.on("active", ({ name, data }) => say(`took ${name} ${data.input}`))

/** Takes no new job, and finishes the one in hand. The same signal again ends it at once. */
const stop = () => void worker.close().then(() => process.exit(0))
// "disconnect" is the death of a coordinator that started this worker.
for (const event of ["SIGTERM", "SIGINT", "disconnect"]) process.once(event, stop)
if (process.connected === false) stop()
