/** Runs one scenario through the library and through the model, and throws at the first difference. */
import assert from "node:assert/strict"
import { inspect } from "node:util"
import { unbox } from "@topoqueue/runtime/internal/StateBox"
import { Either, Option } from "effect"
import { QueueState, Transition } from "topoqueue"
import { type Arbitraries, Invariants, Operation } from "topoqueue/testing"
import { Refused } from "./Board.js"
import * as Compare from "./compare.js"
import { isOversize } from "./dispatch.js"
import { closure } from "./graph.js"
import { InPlace } from "./InPlace.js"
import { Ledger } from "./Ledger.js"
import { Model } from "./Model.js"
import { policies } from "./policies.js"
import { settle } from "./settle.js"
import { Twin } from "./Twin.js"

/** How often each thing of note happened, to show that the scenarios reach it. */
export type Tally = Record<string, number>

type Scenario = Arbitraries.Scenario<number, Operation.AnyOperation<number>>

const LOOK_BACK_EVERY = 8
const TWIN_LIFE = 40
/** Draining takes two steps a node, and each step looks at every node. */
const MAX_DRAINED = 100
const MAX_CALLS_SHOWN = 40

class Trial {
  private readonly options: QueueState.Options<number>
  private readonly steps: Array<Operation.AnyStep<number>> = []
  private readonly past: Array<{ model: Model; ledger: Ledger }> = []
  private state: Compare.State
  private model: Model
  private ledger = new Ledger()
  private twin: Twin | undefined
  private readonly inPlace: InPlace
  private lastSeq = 0

  constructor(
    { data, rules }: Scenario,
    policy: string,
    private readonly tally: Tally
  ) {
    this.options = { ...rules, policy: policies[policy].real }
    this.state = Either.getOrThrow(QueueState.make(data, this.options))
    this.model = new Model(policies[policy].model, rules.resources!, rules.earlyCutoff!).load(data.nodes)
    this.inPlace = new InPlace(data, this.options, (what) => this.count(what))
    Compare.compareState(this.state, this.model)
    Compare.same(Invariants.check(this.state), [], "faults")
  }

  /** A digest stands for a result, so the ledger supplies it in place of the random one. */
  apply(operation: Operation.AnyOperation<number>) {
    let step = Operation.apply(this.state, operation, this.steps)
    if (operation._tag === "markDone" && operation.digest && step.call.name === "markDone") {
      const [run] = step.call.args
      const digest = this.ledger.resultOfRun(typeof run === "string" ? run : run.id, this.model)
      step = Operation.apply(this.state, { ...operation, digest }, this.steps)
    }
    this.check(step, operation._tag === "restore" ? operation.stepsBack : 0)
  }

  /** Needs take many steps to nest and finish, so none is spent on a queue in which nothing can move. */
  stir() {
    const isBusy = this.model.all().some(({ run }) => run && (!run.isWaiting || run.superseded))
    if (isBusy || this.model.nodes.size === 0 || this.model.copy().getReady()) return
    const small = Object.entries(this.model.largest).find(([pool, most]) => this.model.pools[pool] < most)
    if (this.model.all().some(({ run }) => run?.outsideWaits)) this.endWait()
    else if (small) this.apply({ _tag: "resize", pool: small[0], capacity: small[1] })
    else if (this.model.all().some((node) => node.retryAt)) this.apply({ _tag: "advance", by: 30 })
    else if (this.model.targets && this.steps.length % 3 === 0)
      this.apply({ _tag: "setTargets", targets: undefined })
    else this.apply({ _tag: "invalidate", targets: [this.steps.length] })
  }

  /** Whatever has happened, the queue can still be run to its end, with the results of a fresh run. */
  drain() {
    if (this.model.nodes.size > MAX_DRAINED) return
    if (this.model.targets) this.apply({ _tag: "setTargets", targets: undefined })
    for (const [pool, capacity] of Object.entries(this.model.largest))
      if (capacity > this.model.pools[pool]) this.apply({ _tag: "resize", pool, capacity })
    while (this.model.all().some(({ run }) => run?.outsideWaits)) this.endWait()
    const redone = [...this.model.nodes.keys()].filter(
      (id) =>
        ["FAILED", "CANCELED"].includes(this.model.get(id).state) || this.ledger.outputs.get(id)?.isForced
    )
    this.apply({ _tag: "invalidate", targets: redone })
    this.apply({ _tag: "advance", by: 1000 })
    for (let stats; (stats = QueueState.stats(this.state)).ready + stats.running > 0;) {
      this.apply({ _tag: "markDone", run: { by: "task", position: 0 }, digest: "any" })
      assert(this.steps.at(-1)!.events.length > 0, "nothing runs, and nothing can start")
    }
    assert.equal(QueueState.stats(this.state).done, this.model.nodes.size)
    const declared = this.model.all().flatMap((node) => (node.found ? [] : node.spec.id))
    assert.equal(
      closure(declared, (id) => this.model.above(id)).size,
      this.model.nodes.size,
      "a found node is left over"
    )
    this.ledger.checkAgainstScratch(this.model)
    this.count("drained")
  }

  /** Every old state is as it was, and a new branch from it goes the same way and disturbs no other. */
  lookBack() {
    const taken = (state: Compare.State) => Option.getOrUndefined(Transition.getReady(state))?.value.id
    const sampled = [...this.steps.entries()].filter(([i]) => i % LOOK_BACK_EVERY === 0)
    for (const [i, { state }] of sampled) {
      assert.equal(taken(state), this.past[i].model.copy().getReady()?.id)
      Transition.invalidate(state, [...this.past[i].model.nodes.keys()])
    }
    this.steps.forEach(({ before, state }, i) => {
      if (state !== before) Compare.compareState(state, this.past[i].model)
    })
    for (const [, { state }] of sampled) Compare.same(Invariants.check(state), [], "faults of an old state")
  }

  transcript() {
    const show = (value: unknown) => inspect(value, { depth: 4, breakLength: Infinity, maxArrayLength: 20 })
    const lines = this.steps.map(({ call }, i) => `${i}: ${call.name} ${show(call.args)}`)
    return lines.slice(-MAX_CALLS_SHOWN).join("\n")
  }

  private endWait() {
    this.apply({ _tag: "endWait", run: { by: "task", position: 0 } })
  }

  private count(what: string) {
    this.tally[what] = (this.tally[what] ?? 0) + 1
  }

  private check(step: Operation.AnyStep<number>, stepsBack: number) {
    const { call, state, events } = step
    const before = this.model
    const saved = this.past[this.past.length - 1 - stepsBack] ?? { model: before, ledger: this.ledger }
    if (Twin.canCopy(before) && (!this.twin || this.twin.age >= TWIN_LIFE))
      this.twin = new Twin(this.state, this.options, before)
    this.steps.push(step)

    let model = before.copy()
    try {
      const value = (model[call.name] as any)(...(call.name === "restore" ? [saved.model] : call.args))
      settle(model)
      assert.ifError(step.error)
      Compare.compareValue(call.name, step.value, value, model)
    } catch (thrown) {
      if (!(thrown instanceof Refused)) throw thrown
      Compare.compareRefusal(step.error, thrown)
      model = before.copy()
    }
    Compare.compareEvents(events, this.lastSeq, model)
    // A call that is refused or finds no task gives back the state that was checked a step ago.
    if (state !== step.before) {
      Compare.compareState(state, model)
      Compare.same(Invariants.check(state), [], "faults")
    }
    const asked = model.specs()[this.steps.length % model.nodes.size]
    if (asked) Compare.compareAnswers(state, model, asked.id)
    this.twin?.follow(step)
    this.inPlace.follow(step, this.steps.length % 2)

    this.ledger = (call.name === "restore" ? saved.ledger : this.ledger).copy()
    if (saved.model !== before) this.ledger.distrust()
    this.ledger.record(call, events, before, model)
    this.past.push({ model, ledger: this.ledger })
    Object.assign(this, { state, model, lastSeq: this.lastSeq + events.length })
    this.note(step)
  }

  private note({ call, before, state, value, events, error }: Operation.AnyStep<number>) {
    const { ready, total } = QueueState.stats(before)
    this.count("steps")
    for (const { _tag } of events) this.count(_tag)
    for (const note of new Set(this.model.notes)) this.count(note)
    if (call.name === "need" && error?._tag === "InvalidGraph")
      for (const problem of error.problems)
        this.count(`needs refused: ${problem._tag === "InvalidField" ? problem.field : problem._tag}`)
    const inLine = this.model.all().filter((node) => node.state === "READY")
    if (inLine.length > QueueState.stats(state).ready) this.count("steps with unwanted READY nodes")
    if (inLine.some((node) => isOversize(this.model, node))) this.count("steps with oversize nodes")
    const hasFound = this.model.all().some((node) => node.found)
    if (hasFound && this.twin) this.count("found nodes beside a restored queue")
    if (error) this.count(error._tag)
    if (error?._tag === "InvalidGraph") for (const { _tag } of error.problems) this.count(_tag)
    if (value === false) this.count(events.length > 0 ? "superseded reports" : "late reports")
    if (call.name === "getReady" && !value && ready > 0) this.count("waits for a pool")
    if (call.name === "restore" && Option.isSome(QueueState.nextRetryAt(state))) this.count("restored delays")
    if (call.name !== "restore" && unbox(state).graph.nextSlot < unbox(before).graph.nextSlot)
      this.count(hasFound ? "compactions with found nodes" : "compactions")
    if (this.twin) this.count("steps beside a restored queue")
    if (total > 32) this.count("steps past 32 nodes")
    if (total > 1024) this.count("steps past 1,024 nodes")
  }
}

export const runTrial = (scenario: Scenario, policy: string, tally: Tally) => {
  const trial = new Trial(scenario, policy, tally)
  try {
    const hasNeeds = scenario.operations.some(({ _tag }) => _tag === "need")
    for (const operation of scenario.operations) {
      if (hasNeeds) trial.stir()
      trial.apply(operation)
    }
    trial.drain()
    trial.lookBack()
  } catch (cause) {
    throw new Error(`${(cause as Error).stack}\n\nThe last calls:\n${trial.transcript()}`, { cause })
  }
}
