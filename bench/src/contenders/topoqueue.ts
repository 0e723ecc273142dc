import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import { DAGData, DAGQueue, Node, QueueState, Transition, Workers } from "topoqueue"
import type { Graph } from "../graphs.js"
import { type Contender, WORKERS } from "./index.js"

export const toData = ({ ids, deps }: Graph): DAGData.DAGData<undefined> =>
  DAGData.make(ids.map((id, node) => Node.make(id, { deps: deps[node] })))

/** Takes and reports tasks on `fibers` fibers, until the queue is finished. */
export const drainByHand = (
  queue: DAGQueue.DAGQueue<undefined>,
  fibers: number,
  visit: (id: string) => void
): Effect.Effect<unknown, unknown> => {
  const loop = Effect.gen(function* () {
    for (;;) {
      const task = yield* queue.getReady
      visit(task.id)
      yield* queue.markDone(task)
    }
  }).pipe(Effect.catchTag("QueueFinished", () => Effect.void))
  return Effect.replicateEffect(loop, fibers, { concurrency: "unbounded", discard: true })
}

export const drainPurely = (
  from: QueueState.QueueState<undefined>,
  visit: (id: string) => void
): QueueState.QueueState<undefined> => {
  for (let state = from; ;) {
    const taken = Transition.getReady(state)
    if (Option.isNone(taken)) return state
    visit(taken.value.value.id)
    state = Either.getOrThrow(Transition.markDone(taken.value.state, taken.value.value)).state
  }
}

export const workers: Contender = (graph, visit) =>
  Effect.runPromise(
    Effect.flatMap(DAGQueue.make(toData(graph)), (queue) =>
      Workers.run(queue, (task) => Effect.sync(() => visit(task.id)), { concurrency: WORKERS })
    )
  )

export const byHand: Contender = (graph, visit) =>
  Effect.runPromise(
    Effect.flatMap(DAGQueue.make(toData(graph)), (queue) => drainByHand(queue, WORKERS, visit))
  )

export const pure: Contender = (graph, visit) =>
  drainPurely(
    Either.getOrThrowWith(QueueState.make(toData(graph)), (error) => error),
    visit
  )
