// Compiled against the installed package: its types are Effect 3's own.
import { type Context, Effect, type Either, type STM } from "effect"
import { DAGData, DAGQueue, type InvalidGraph, Node, QueueState, ResultStore } from "topoqueue"

const data = DAGData.make([Node.make("a")])
type State = QueueState.QueueState<undefined>

export const state = QueueState.make(data)
state satisfies Either.Either<State, InvalidGraph>

export const queue = Effect.runSync(DAGQueue.make(data))
queue.state satisfies STM.STM<State>

ResultStore.ResultStore satisfies Context.Tag<
  ResultStore.ResultStore<unknown>,
  ResultStore.ResultStore<unknown>
>
