/** A worker process. It knows nothing of the graph: a job brings all that it needs. */
import { setTimeout as sleep } from "node:timers/promises"
import { Worker } from "bullmq"
import { compute, type Step } from "./primes.js"
import { connect, type Message, queueName } from "./redis.js"

/** Stands for slow work, and leaves you time to kill the process. */
const pause = Number(process.env.PAUSE_MS ?? 1000)

const connection = await connect().catch((error: Error) => {
  console.error(error.message)
  process.exit(1)
})

const worker = new Worker<Message<Step, number>, number>(
  queueName,
  async ({ name, data }) => {
    console.log(`worker ${process.pid} runs ${name}`)
    await sleep(pause)
    return compute(data.payload, data.inputs)
  },
  {
    connection,
    // A live worker renews its job's lock. The others look for locks that have run out...
    lockDuration: 5000,
    stalledInterval: 1000,
    // ...and fail those jobs, so that the coordinator alone decides what runs again.
    maxStalledCount: 0
  }
)
worker.on("error", (error) => console.error(`worker ${process.pid}: ${error.message}`))
