/**
 * A second queue that takes tasks, finishes them and meets their needs in place, as `DAGQueue` does, and must do all
 * that the copying one does. A user's policy first throws part-way through each such step. Neither that nor a refusal
 * may leave a trace.
 */
import * as Step from "@topoqueue/core/state/Step"
import * as Runs from "@topoqueue/core/transitions/Runs"
import * as WaitFor from "@topoqueue/core/transitions/WaitFor"
import { isBuiltIn } from "@topoqueue/core/scheduling/Policy"
import { isRefusal } from "@topoqueue/core/Refusal"
import { need } from "@topoqueue/runtime/internal/Operations"
import { box, unbox } from "@topoqueue/runtime/internal/StateBox"
import { Either } from "effect"
import { type DAGData, QueueState, Transition } from "topoqueue"
import { Invariants, type Operation } from "topoqueue/testing"
import { same, type State } from "./compare.js"

const tantrum = new Error("the policy threw")

const inPlace = ({ name, args }: any): Step.Transition<number, unknown, any> | undefined => {
  if (name === "getReady") return Runs.getReady
  if (name === "beginWait" || name === "endWait") return (draft) => WaitFor[name](draft, args[0])
  if (name === "need") return need(args[0], args[1])
  if (name !== "markDone" || typeof args[0] === "string") return undefined
  return (draft) => Runs.markDone(draft, args[0], args[1].digest)
}

export class InPlace {
  private state: State
  /** How many more scores the policy gives before it throws. */
  private patience = Infinity

  constructor(
    data: DAGData.DAGData<number>,
    options: QueueState.Options<number>,
    private readonly count: (what: string) => void
  ) {
    const own = options.policy
    const score: NonNullable<typeof own>["score"] = (node, context) => {
      const answer = own!.score(node, context)
      if (this.patience-- <= 0) throw tantrum
      return answer
    }
    const policy = own === undefined || isBuiltIn(own) ? own : { score }
    this.state = Either.getOrThrow(QueueState.make(data, { ...options, policy }))
  }

  follow({ call, before, state, events }: Operation.AnyStep<number>, patience: number) {
    const transition = inPlace(call)
    if (transition === undefined) {
      const outcome: any = (Transition[call.name] as any)(this.state, ...call.args)
      this.state = Either.getOrUndefined<any, unknown>(outcome)?.state ?? this.state
      return
    }
    const attempt = (scores: number) => {
      this.patience = scores
      try {
        const run = call.name === "need" ? Step.runUndoably : Step.runInPlace
        return run(unbox(this.state), unbox(this.state).now, transition)
      } catch (thrown) {
        if (thrown !== tantrum) throw thrown
        return undefined
      } finally {
        this.patience = Infinity
      }
    }
    let step = attempt(patience)
    if (step === undefined) {
      this.expect(before, "after its policy threw")
      this.count("steps undone")
      step = attempt(Infinity)!
    }
    if (isRefusal(step)) {
      this.count("refusals undone")
      return this.expect(state, "after a refusal")
    }
    this.state = box(step.state)
    same(step.report.events, events, "the events of a step in place")
    if (events.length > 0) this.expect(state, "after a step in place")
    this.count("steps in place")
  }

  private expect(state: State, when: string) {
    same(QueueState.snapshot(this.state), QueueState.snapshot(state), `the snapshot ${when}`)
    same(Invariants.check(this.state), [], `faults ${when}`)
  }
}
