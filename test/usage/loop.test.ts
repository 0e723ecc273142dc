/** Many short runs in a row, between which the event loop never turns. */
import { expect, it } from "@effect/vitest"
import { Clock, Effect, Schedule } from "effect"
import { DAGQueue, Job, Workers } from "topoqueue"
import { chain } from "../support/queues.js"

const twoJobs = (options = {}, body = Effect.void) =>
  Job.make("b", [Job.make("a", body, options)], () => Effect.void)

const withSlowTasks = Effect.suspend(() => {
  let now = 0
  const clock = Object.assign(Clock.make(), { unsafeCurrentTimeMillis: () => now })
  // The last task is the one at which the queue would pause for the event loop.
  const run = Workers.run(() => Effect.sync(() => now++))
  return Effect.withClock(Effect.flatMap(DAGQueue.make(chain(16)), run), clock)
})

const failingOnce = Effect.suspend(() => {
  let calls = 0
  const body = Effect.suspend(() => (calls++ === 0 ? Effect.fail("busy") : Effect.void))
  return Job.run(twoJobs({ retry: Schedule.recurs(1) }, body))
})

const runs = {
  "Job.run": Job.run(twoJobs()),
  "Job.run with a sink": Job.run(twoJobs(), { sink: () => Effect.void }),
  "Job.run with a retry": failingOnce,
  "Job.need": Job.run(Job.make("top", Job.need(twoJobs()))),
  "Workers.run": Effect.flatMap(
    DAGQueue.make(chain(2)),
    Workers.run(() => Effect.void)
  ),
  "Workers.run with slow tasks": withSlowTasks,
  withTask: Effect.flatMap(DAGQueue.make(chain(1)), (queue) => queue.withTask(() => Effect.void))
}

const pending = () => process.getActiveResourcesInfo().filter((name) => /Immediate|Timeout/.test(name)).length

it.each(Object.entries(runs))(
  "%s leaves no callback behind that would keep its queue alive",
  async (_, run) => {
    const before = pending()
    let most = 0
    for (let round = 0; round < 200; round++) {
      await Effect.runPromise(run as Effect.Effect<unknown>)
      most = Math.max(most, pending() - before)
    }
    expect(most).toBeLessThan(5)
  }
)
