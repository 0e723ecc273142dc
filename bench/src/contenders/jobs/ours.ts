/** This file runs on both majors of Effect. */
import * as Effect from "effect/Effect"
import { DAGQueue, Job, Workers } from "topoqueue"
import { type Contender, WORKERS } from "../contender.js"
import { toData } from "../topoqueue.js"
import { checked, fold } from "./work.js"

export const job: Contender = checked((graph, step) => {
  const last = fold<Job.Job<number>>(graph, (id, inputs) =>
    Job.make(id, inputs, (results) => Effect.sync(() => step(id, results)))
  )
  return Effect.runPromise(Job.run(last, { concurrency: WORKERS }))
})

/** With no store, so the queue keeps the results. */
export const workers: Contender = checked((graph, step) =>
  Effect.gen(function* () {
    const queue = yield* DAGQueue.make<undefined, number>(toData(graph))
    yield* Workers.run(
      queue,
      (task) => Effect.map(queue.inputs(task), (inputs) => step(task.id, inputs.values())),
      { concurrency: WORKERS }
    )
    return yield* queue.awaitResult(graph.ids.at(-1)!)
  }).pipe(Effect.runPromise)
)
