import { randomUUID } from "node:crypto"
import { Queue } from "bullmq"
import { test as base, vi } from "vitest"
import { connect } from "../src/redis.js"

if (!process.env.REDIS_URL) throw new Error("Set REDIS_URL to a Redis that these tests may write to")

/** Each test has a BullMQ queue of its own. */
export const test = base.extend<{ redis: any; jobs: Queue }>({
  // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from this pattern
  redis: async ({}, use) => {
    const redis = await connect({ maxRetriesPerRequest: null })
    await use(redis)
    redis.disconnect()
  },
  jobs: async ({ redis }, use) => {
    const jobs = new Queue(`test-${randomUUID()}`, { connection: redis })
    await use(jobs)
    await jobs.obliterate({ force: true })
    await jobs.close()
  }
})

export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 20 })
