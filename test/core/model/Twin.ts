/** A new queue, restored from a snapshot's JSON, that must from then on do all that the original does. */
import { Effect, Either, Option } from "effect"
import { DAGData, QueueState, Snapshot, Transition } from "topoqueue"
import type { Operation } from "topoqueue/testing"
import { same, type State } from "./compare.js"
import type { Model } from "./Model.js"

export class Twin {
  private state: State
  private readonly earlierRuns: number
  age = 0

  /**
   * No run survives a restore, nor does a found node's payload or a dispute. JSON cannot hold a staged NaN, an id
   * that is used twice gets one payload, and only a node that is there can be made a target.
   */
  static canCopy(model: Model) {
    const ids = [...model.specs(), ...model.staged].map((spec) => spec.id)
    return (
      !model.all().some((node) => node.run || node.found?.hasPayload) &&
      model.disputed.length === 0 &&
      (model.targets ?? []).every((id) => model.nodes.has(id)) &&
      !model.staged.some((spec) => Number.isNaN(spec.priority)) &&
      new Set(ids).size === ids.length
    )
  }

  constructor(original: State, options: QueueState.Options<number>, model: Model) {
    const json = Effect.runSync(Snapshot.toJson(QueueState.snapshot(original)))
    const payloads = new Map([...model.staged, ...model.specs()].map((spec) => [spec.id, spec.payload]))
    this.earlierRuns = model.runs
    this.state = QueueState.make(DAGData.make<number>([]), { ...options, resources: model.largest }).pipe(
      Either.flatMap(Transition.advance(model.now)),
      Either.flatMap(({ state }) =>
        Transition.restore(state, Effect.runSync(Snapshot.fromJson(json)), {
          payload: (id) => payloads.get(id)!
        })
      ),
      Either.flatMap(({ state }) => Transition.setTargets(state, model.targets)),
      Either.getOrThrow
    ).state
    for (const [pool, capacity] of Object.entries(model.pools))
      this.state = Either.getOrThrow(Transition.resize(this.state, pool, capacity)).state
  }

  follow({ call, state, events, error }: Operation.AnyStep<number>) {
    const renumbered = (item: any) => (item?.runId ? { ...item, runId: item.runId - this.earlierRuns } : item)
    const outcome = (Transition[call.name] as any)(this.state, ...call.args.map(renumbered))
    const next: any = Option.isOption(outcome)
      ? Option.getOrUndefined(outcome)
      : Either.getOrUndefined(outcome)
    this.state = next?.state ?? this.state
    this.age++

    const unnumbered = (event: any) => ({ ...event, seq: 0 })
    const order = (state: State) => QueueState.visualizationSnapshot(state).readyIds
    const refusal: any = Option.isOption(outcome) ? undefined : Either.getOrUndefined(Either.flip(outcome))
    same(refusal?.message, error?.message, "the restored queue's refusal")
    same(
      next?.events.map(unnumbered) ?? [],
      events.map(renumbered).map(unnumbered),
      "the restored queue's events"
    )
    if (!next) return
    same(order(this.state), order(state), "the restored queue's order")
    same(QueueState.snapshot(this.state), QueueState.snapshot(state), "the restored queue's snapshot")
  }
}
