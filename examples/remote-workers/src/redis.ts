/** What the coordinator and the workers must agree on. */
import { Redis, type RedisOptions } from "ioredis"

export const queueName = process.env.QUEUE_NAME ?? "topoqueue-remote-workers"

/** A call in Redis. Its input, like its result, is JSON text that a Schema made. */
export interface Call {
  readonly input: string
}

type Patience = Pick<RedisOptions, "maxRetriesPerRequest" | "enableOfflineQueue" | "commandTimeout">

/** Fails if Redis is not there now. A connection that is lost later is made again. */
export const connect = async (patience: Patience = {}): Promise<Redis> => {
  const url = process.env.REDIS_URL ?? "redis://127.0.0.1:6379"
  const redis = new Redis(url, { ...patience, lazyConnect: true })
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
