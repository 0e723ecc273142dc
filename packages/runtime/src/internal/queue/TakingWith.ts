/** `getReadyWith`: taking a task if, and only if, a user's transaction commits. */
import * as Tx from "@topoqueue/compat/Transactions"
import type { Node, Task } from "@topoqueue/core/graph/Node"
import { nextReady } from "@topoqueue/core/queries/Query"
import * as Effect from "effect/Effect"
import { identity } from "effect/Function"
import type { QueueFinished } from "../../Errors.js"
import { unbox } from "../StateBox.js"
import type { Engine } from "./Engine.js"
import { awaitOrFinish } from "./Taking.js"

type Taken<P, B> = { readonly task: Task<P>; readonly value: B }

export const getReadyWith = <P, B, E, R>(
  engine: Engine<P>,
  f: (node: Node<P>) => Tx.Transaction<B, E, R>
): Effect.Effect<Taken<P, B>, E | QueueFinished, R> => {
  // The transaction has read the queue's state. So it commits only while the node is still the next, and if `f`
  // retries, a change to the queue wakes it.
  const offer = Tx.flatMap(engine.state, (state): Tx.Transaction<[string, B] | undefined, E, R> => {
    const node = engine.mayHandOut() ? nextReady(unbox(state)) : undefined
    return node === undefined ? Tx.succeed(undefined) : Tx.map(f(node), (value) => [node.id, value])
  })
  const take = Tx.commitThen(offer, (taken) => taken && { task: engine.takeNode(taken[0])!, value: taken[1] })
  // With nothing to offer it sleeps as any taker does, where a commit wakes only as many as it has work for.
  const awaitOffer = awaitOrFinish(engine, () => engine.hasTask() || undefined, identity)
  const attempt: Effect.Effect<Taken<P, B>, E | QueueFinished, R> = Effect.flatMap(
    Effect.andThen(awaitOffer, take),
    (taken) => (taken === undefined ? attempt : Effect.succeed(taken))
  )
  // The wake-up that it may have used goes to the next in line.
  return Effect.onError(attempt, () => Effect.sync(() => engine.wakeTakers()))
}
