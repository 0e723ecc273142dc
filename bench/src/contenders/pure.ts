/** The pure API, on Effect 3 only: Effect 4 has no `Either`. */
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import { QueueState, Transition } from "topoqueue"
import type { Contender } from "./contender.js"
import { toData } from "./topoqueue.js"

export const pure: Contender = (graph, visit) => {
  for (let state = Either.getOrThrowWith(QueueState.make(toData(graph)), (error) => error); ;) {
    const taken = Transition.getReady(state)
    if (Option.isNone(taken)) return
    visit(taken.value.value.id)
    state = Either.getOrThrow(Transition.markDone(taken.value.state, taken.value.value)).state
  }
}
