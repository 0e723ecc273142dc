/**
 * Plays the workers: gives each run a result that is a function of its inputs, and holds early cut-off to its
 * two promises. It takes the graph and the states from the model, and nothing that the model knows of digests.
 */
import assert from "node:assert/strict"
import { memo, type Spec, waitsFor } from "./graph.js"
import { type Model, mustRerun } from "./Model.js"

interface Output {
  result: string
  digest?: string
  inputs: Map<string, string>
  /** Whether something has since happened that is a reason to run the node again. */
  isDue?: boolean
}

/** Mostly "x", so that a changed input often leaves the result the same. */
const work = (spec: Spec, edition: number, inputs: Map<string, string>) => {
  const text = JSON.stringify([spec.id.slice(0, 9), spec.fingerprint, edition, [...inputs].sort()])
  let hash = 0
  for (let i = 0; i < text.length; i++) hash = (hash * 31 + text.charCodeAt(i)) % 1009
  return "xxxyz"[hash % 5]
}

export class Ledger {
  outputs = new Map<string, Output>()
  running = new Map<string, Output>()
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

  resultOfRun(id: string) {
    return this.running.get(id)?.result
  }

  record(call: any, events: ReadonlyArray<any>, before: Model, model: Model) {
    if (events.length === 0) return
    if (call.name === "invalidate") {
      for (const id of call.args[0]) {
        this.editions.set(id, (this.editions.get(id) ?? 0) + 1)
        this.excuse(id)
      }
    }
    for (const { _tag, id, changed } of events) {
      if (_tag === "NodeStarted") this.start(id, model)
      if (_tag === "NodeDone") this.finish(id, call.args[1].digest, model)
      if (_tag === "NodeCanceled") this.excuse(id)
      if (_tag === "NodeRemoved") this.outputs.delete(id)
      if (_tag === "NodeReused") this.checkReuse(id, model)
      for (const id of changed ?? []) if (mustRerun(before.get(id).spec, model.get(id).spec)) this.excuse(id)
    }
    // What it comes after has ended in some other way than with a result.
    const isSettled = model.settled()
    for (const { id, after } of model.specs())
      if (after.some((other) => isSettled(other) && model.get(other).state !== "DONE")) this.excuse(id)
  }

  /** Once every node is DONE. */
  checkAgainstScratch(model: Model) {
    const evaluate = memo<string>((id, self) => {
      const { spec } = model.get(id)
      return work(spec, this.editions.get(id) ?? 0, new Map(waitsFor(spec).map((id) => [id, self(id)])))
    })
    for (const id of model.nodes.keys())
      assert.equal(this.outputs.get(id)?.result, evaluate(id), `the final result of "${id}" is stale`)
  }

  private inputsOf(id: string, model: Model) {
    const resultOf = (id: string) => (model.get(id).state === "DONE" ? this.outputs.get(id)!.result : "none")
    return new Map(waitsFor(model.get(id).spec).map((other) => [other, resultOf(other)]))
  }

  private excuse(id: string) {
    if (this.outputs.has(id)) this.outputs.set(id, { ...this.outputs.get(id)!, isDue: true })
  }

  private start(id: string, model: Model) {
    const last = this.outputs.get(id)
    assert(!model.earlyCutoff || !last || last.isDue, `"${id}" runs though its inputs are unchanged`)
    const inputs = this.inputsOf(id, model)
    this.running.set(id, { inputs, result: work(model.get(id).spec, this.editions.get(id) ?? 0, inputs) })
  }

  private finish(id: string, digest: string | undefined, model: Model) {
    const isSame = digest !== undefined && digest === this.outputs.get(id)?.digest
    this.outputs.set(id, { ...this.running.get(id)!, digest })
    if (!isSame) for (const spec of model.specs()) if (waitsFor(spec).includes(id)) this.excuse(spec.id)
  }

  private checkReuse(id: string, model: Model) {
    assert.deepEqual(
      this.inputsOf(id, model),
      this.outputs.get(id)?.inputs,
      `"${id}" is reused on new inputs`
    )
  }
}
