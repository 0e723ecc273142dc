// Compiled against the installed package: its types are Effect 4's own.
import { type Context, Effect, type Result } from "effect"
import { DAGData, DAGQueue, type InvalidGraph, Node, QueueState, ResultStore } from "topoqueue/v4"

const data = DAGData.make([Node.make("a")])
type State = QueueState.QueueState<undefined>

export const state = QueueState.make(data)
state satisfies Result.Result<State, InvalidGraph>

export const queue = Effect.runSync(DAGQueue.make(data))
queue.state satisfies Effect.Effect<State>

ResultStore.ResultStore satisfies Context.Service<
  ResultStore.ResultStore<unknown>,
  ResultStore.ResultStore<unknown>
>
