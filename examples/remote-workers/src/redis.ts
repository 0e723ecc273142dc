/** What the coordinator and the workers must agree on. */
import { Redis } from "ioredis"

export const queueName = process.env.QUEUE_NAME ?? "topoqueue-remote-workers"

/** A job in Redis: a task's payload, and the results of its deps. Both travel as JSON. */
export interface Message<P, A> {
  readonly payload: P
  readonly inputs: ReadonlyArray<A>
}

/** Fails if Redis is not there now. A connection that is lost later is made again. */
export const connect = async (): Promise<Redis> => {
  const url = process.env.REDIS_URL ?? "redis://127.0.0.1:6379"
  const redis = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null })
  let reason: Error | undefined
  redis.on("error", (error) => (reason = error))
  try {
    await redis.connect()
    return redis
  } catch (closed) {
    redis.disconnect()
    const { host, port } = redis.options
    const { message } = reason ?? (closed as Error)
    throw new Error(`Cannot reach Redis at ${host}:${port} (${message}). Start it, or set REDIS_URL.`)
  }
}
