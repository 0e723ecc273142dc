/**
 * Plays the workers: gives each run a result that is a function of its inputs, and holds early cut-off to its
 * two promises. It takes the graph and the states from the model, and nothing that the model knows of digests.
 */
import assert from "node:assert/strict"
import { mustRerun } from "./changes.js"
import { memo, type Spec } from "./graph.js"
import type { Model } from "./Model.js"

interface Output {
  result: string
  digest?: string
  inputs: Map<string, string>
  isForced?: boolean
  /** Whether something has since happened that is a reason to run the node again. */
  isDue?: boolean
}

const NONE = "none"

/** Mostly "x", so that a changed input often leaves the result the same. */
const work = (spec: Spec, edition: number, inputs: Map<string, string>) => {
  const text = JSON.stringify([
    spec.id.slice(0, 9),
    spec.fingerprint,
    edition,
    [...inputs].filter(([, result]) => result !== NONE).sort()
  ])
  let hash = 0
  for (let i = 0; i < text.length; i++) hash = (hash * 31 + text.charCodeAt(i)) % 1009
  return "xxxyz"[hash % 5]
}

export class Ledger {
  outputs = new Map<string, Output>()
  /** The edition that each run started with. */
  running = new Map<string, number>()
  /** Stands for a node's source file, which is edited whenever the node is invalidated by name. */
  editions = new Map<string, number>()

  copy() {
    const { outputs, running, editions } = this
    return Object.assign(new Ledger(), {
      outputs: new Map(outputs),
      running: new Map(running),
      editions: new Map(editions)
    })
  }

  /** After a restore to an earlier step, no result is known to be the one that its digest stood for. */
  distrust() {
    for (const [id, output] of this.outputs)
      this.outputs.set(id, { ...output, digest: undefined, isDue: true })
  }

  /** A run whose inputs change is superseded, so those that it ends with are those that it had. */
  resultOfRun(id: string, model: Model) {
    return (
      model.nodes.get(id)?.run && work(model.get(id).spec, this.running.get(id)!, this.inputsOf(id, model))
    )
  }

  record(call: any, events: ReadonlyArray<any>, before: Model, model: Model) {
    if (events.length === 0 && call.name !== "need") return
    if (call.name === "invalidate") {
      for (const id of call.args[0]) {
        this.editions.set(id, (this.editions.get(id) ?? 0) + 1)
        this.excuse(id)
      }
    }
    for (const { _tag, id } of events) {
      if (_tag === "NodeStarted") this.start(id, model)
      if (_tag === "NodeDone")
        this.finish(id, this.resultOfRun(id, before)!, call.args[1].digest, before, model)
      if (_tag === "NodeForced") this.force(id, before)
      if (_tag === "NodeCanceled") this.excuse(id)
      if (_tag === "NodeReused" && model.nodes.has(id)) this.checkReuse(id, model)
    }
    for (const { _tag, id } of events) {
      if (_tag !== "NodeRemoved") continue
      this.outputs.delete(id)
      this.excuseReadersOf(id)
    }
    const isReshaping = call.name === "mergeDag" || call.name === "need"
    for (const { spec, needs } of isReshaping ? before.all() : []) {
      const now = model.nodes.get(spec.id)
      // Its needs may have been in the way of a new edge.
      if (now && (mustRerun(spec, now.spec) || now.needs.length < needs.length)) this.excuse(spec.id)
    }
    // What it needed or comes after has ended in some other way than with a result.
    const isSettled = model.settled()
    const hasNoResult = (id: string) => model.nodes.has(id) && isSettled(id) && model.get(id).state !== "DONE"
    for (const { id, after } of model.specs())
      if ([...after, ...(before.nodes.get(id)?.needs ?? []), ...model.get(id).needs].some(hasNoResult))
        this.excuse(id)
  }

  /** Once every node is DONE. */
  checkAgainstScratch(model: Model) {
    const evaluate = memo<string>((id, self) => {
      const inputs = new Map(model.above(id).map((id) => [id, self(id)]))
      return work(model.get(id).spec, this.editions.get(id) ?? 0, inputs)
    })
    for (const id of model.nodes.keys())
      assert.equal(this.outputs.get(id)?.result, evaluate(id), `the final result of "${id}" is stale`)
  }

  private inputsOf(id: string, model: Model) {
    const resultOf = (id: string) => (model.get(id).state === "DONE" ? this.outputs.get(id)!.result : NONE)
    return new Map(model.above(id).map((other) => [other, resultOf(other)]))
  }

  private excuse(id: string) {
    if (this.outputs.has(id)) this.outputs.set(id, { ...this.outputs.get(id)!, isDue: true })
  }

  private excuseReadersOf(id: string) {
    for (const [reader, { inputs }] of this.outputs) if (inputs.has(id)) this.excuse(reader)
  }

  private force(id: string, before: Model) {
    this.outputs.set(id, { result: "forced", inputs: new Map(), isForced: true, isDue: true })
    for (const other of before.downstream([id])) this.excuse(other)
  }

  private start(id: string, model: Model) {
    const last = this.outputs.get(id)
    assert(!model.earlyCutoff || !last || last.isDue, `"${id}" runs though its inputs are unchanged`)
    this.running.set(id, this.editions.get(id) ?? 0)
  }

  private finish(id: string, result: string, digest: string | undefined, before: Model, model: Model) {
    const isSame = digest !== undefined && digest === this.outputs.get(id)?.digest
    this.outputs.set(id, {
      result,
      digest,
      inputs: model.nodes.has(id) ? this.inputsOf(id, model) : new Map()
    })
    // Something that it needed has gone in this very step.
    if (before.get(id).needs.some((other) => !model.nodes.has(other))) this.excuse(id)
    if (!isSame) this.excuseReadersOf(id)
  }

  private checkReuse(id: string, model: Model) {
    assert.deepEqual(
      this.inputsOf(id, model),
      this.outputs.get(id)?.inputs,
      `"${id}" is reused on new inputs`
    )
  }
}
