/** What core tells `DAGQueue` and `Workers`, which the pure API does not show. */
import * as Policy from "@topoqueue/core/scheduling/Policy"
import * as Step from "@topoqueue/core/state/Step"
import * as Query from "@topoqueue/core/queries/Query"
import { cancel } from "@topoqueue/core/transitions/Cancel"
import { invalidate } from "@topoqueue/core/transitions/Invalidate"
import { removeNodes } from "@topoqueue/core/transitions/Reshape"
import * as Restore from "@topoqueue/core/transitions/Restore"
import * as Runs from "@topoqueue/core/transitions/Runs"
import { box, unbox } from "@topoqueue/runtime/internal/StateBox"
import { Transition } from "topoqueue"
import { describe, expect, it } from "vitest"
import { graph, play, Transcript } from "./Transcript.js"

const core = (queue: Transcript) => unbox(queue.state)

const step = (queue: Transcript, transition: Step.Transition<any, any, any>): any => {
  const next: any = Step.run(core(queue), core(queue).now, transition)
  if (next.state) queue.step(() => Transition.close(box(next.state)))
  return next
}

const reportOf = (queue: Transcript, transition: Step.Transition<any, any, any>) =>
  step(queue, transition).report

const staleAfter = (queue: Transcript, transition: Step.Transition<any, any, any>) =>
  reportOf(queue, transition).staleResults ?? []

const keep = (queue: Transcript, id: string, digest?: string) =>
  step(queue.takes(id), (draft) => Runs.markDone(draft, id, digest, `result of ${id}`))

describe("a step's report names", () => {
  it("results that are of no more use", () => {
    const queue = play({ a: "", b: "a", c: "b", d: "" }).runs("a b d")
    expect(staleAfter(queue, (draft) => invalidate(draft, "a"))).toEqual(["a", "b"])
    expect(staleAfter(queue, (draft) => invalidate(draft, "a"))).toEqual([])
    expect(staleAfter(queue, (draft) => removeNodes(draft, ["c", "d"]))).toEqual(["d"])
  })

  it("a result that may be reused only once it cannot be", () => {
    const queue = play({ a: "", b: "a" }, { earlyCutoff: true }).runs("a b", { digest: "x" })
    expect(staleAfter(queue, (draft) => invalidate(draft, "a"))).toEqual(["a"])
    expect(["a", "b", "ghost"].map((id) => Query.holdsResult(core(queue), id))).toEqual([false, true, false])
    expect(staleAfter(queue.takes("a"), (draft) => Runs.markDone(draft, "a", "y"))).toEqual(["b"])
  })

  it("each superseded run once", () => {
    const queue = play({ a: "", b: "" }).takes("a b")
    expect(reportOf(queue, (draft) => invalidate(draft, "a")).supersededRuns).toMatchObject([{ runId: 1 }])
    expect(reportOf(queue, (draft) => cancel(draft, ["a", "b"], false)).supersededRuns).toMatchObject([
      { runId: 2 }
    ])
  })

  it("nodes that settle by being stuck", () => {
    const queue = play({ a: "", b: "a", c: "b" })
    expect(reportOf(queue, (draft) => cancel(draft, "a", false)).newlyStuck).toEqual(["b", "c"])
    expect(reportOf(queue, (draft) => invalidate(draft, "a")).newlyStuck).toBeUndefined()
  })
})

describe("a result that is kept in the state", () => {
  const kept = (queue: Transcript) => ["a", "b", "ghost"].map((id) => Query.keptResult(core(queue), id))

  it("shows only while its node is DONE, and comes back with a reuse", () => {
    const queue = play({ a: "", b: "a" }, { earlyCutoff: true })
    keep(queue, "a", "x")
    keep(queue, "b")
    expect(kept(queue)).toEqual(["result of a", "result of b", undefined])
    expect(kept(queue.invalidate("a"))).toEqual([undefined, undefined, undefined])
    expect(kept(queue.runs("a", { digest: "x" }))).toEqual([undefined, "result of b", undefined])
  })

  it("outlives a restore in which its node is DONE", () => {
    const queue = play({ gone: "", b: "", a: "", idle: "" })
    for (const id of ["gone", "b", "a"]) keep(queue, id)
    const { snapshot } = play({ a: "", b: "" }).runs("a")
    expect(staleAfter(queue, (draft) => Restore.restore(draft, snapshot, String))).toEqual(["gone", "b"])
    expect(kept(queue)).toEqual(["result of a", undefined, undefined])
  })
})

describe("questions", () => {
  it("a taker waits while work may come, and with keepOpen until close", () => {
    const queue = play({ a: "" }, { keepOpen: true })
    expect(Query.isExhausted(core(queue.runs("a")))).toBe(false)
    expect(Query.isExhausted(core(queue.step(Transition.close)))).toBe(true)
    expect(Query.isExhausted(core(queue.invalidate("a")))).toBe(false)
    expect(Query.isExhausted(core(play({})))).toBe(true)
  })

  it("takeable is 0 only if no task can be taken", () => {
    const gpu = { resources: { gpu: 1 } }
    const queue = play({ a: "", b: "", c: gpu, d: gpu }, gpu)
    expect(["", "a b", "c"].map((ids) => Query.takeable(core(queue.takes(ids))))).toEqual([3, 1, 0])
  })

  it("there is no more waiting for a node that has ended, is stuck or is gone", () => {
    const state = core(play({ a: "", b: "a", c: "" }).cancel("a"))
    expect(["a", "b", "c", "ghost"].filter((id) => Query.isPastWaitingFor(state, id))).toEqual([
      "a",
      "b",
      "ghost"
    ])
  })

  it("readyAt is when a RUNNING node became READY, whatever was scored since", () => {
    const state = core(play({ a: "", b: "a" }).advance(3).runs("a").advance(9).add({ c: "b" }).takes("b"))
    expect(["a", "b", "ghost"].map((id) => Query.readyAt(state, id))).toEqual([undefined, 3, undefined])
  })

  it("failures lists the FAILED nodes with their reports", () => {
    const queue = play({ a: "", b: "" })
    expect(Query.failures(core(queue))).toEqual([])
    expect(Query.failures(core(queue.takes("a").fail("a", { error: 1 })))).toMatchObject([
      { id: "a", report: { error: 1 } }
    ])
  })
})

describe("a step in place", () => {
  it("does what a step does, and leaves the state that it was copied from alone", () => {
    const queue = play({ a: "", b: "a" })
    const { state }: any = Step.run(core(queue), 0, Runs.getReady)
    const done = (draft: any) => Runs.markDone(draft, "a")
    expect(Step.runInPlace(state, 5, done)).toMatchObject({
      value: true,
      report: { events: [{ id: "a", time: 5 }] }
    })
    expect(Step.runInPlace(state, 5, done)).toMatchObject({ tag: "InvalidTransition" })
    new Transcript(box(state)).shows("a DONE, b READY")
    queue.shows("a READY, b PENDING")
  })

  it("is for built-in policies alone", () => {
    const policies = [
      Policy.byPriority,
      Policy.fifo,
      Policy.criticalPath,
      Policy.depthFirst,
      { score: () => [] }
    ]
    expect(policies.map(Policy.isBuiltIn)).toEqual([true, true, true, true, false])
  })
})

describe("resume", () => {
  const gpu = { resources: { gpu: 1 } }
  const saved = () => play({ a: "", b: "a", old: gpu }, gpu).runs("a").snapshot
  const equals = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b)

  it("restores and merges, and holds only what stays against the pools", () => {
    const queue = play({})
    const data = graph({ a: { payload: 1 }, b: "a", c: "b" })
    const { value, report } = step(queue, (draft) => Restore.resume(draft, saved(), data, equals))
    expect([value, report.events.at(-1)]).toMatchObject([
      undefined,
      { added: ["c"], removed: ["old"], changed: [] }
    ])
    queue.runs("b c").isFinished()
  })

  it("refuses a bad snapshot or bad data", () => {
    const resume = (from: any, sketch: any) =>
      step(play({}), (draft) => Restore.resume(draft, from, graph(sketch), equals)).tag
    expect([resume({ ...saved(), version: 0 }, {}), resume(saved(), { a: "a" })]).toEqual([
      "DecodeError",
      "InvalidGraph"
    ])
  })

  it("check accepts a snapshot whatever its pools", () => {
    const check = (from: any) =>
      (Step.run<any, any, any>(core(play({})), 0, (draft) => Restore.check(draft, from)) as any).tag
    expect([check(saved()), check({ ...saved(), version: 0 })]).toEqual([undefined, "DecodeError"])
  })
})

it("a step's report says which runs ended, and how", () => {
  const queue = play({ a: "", b: { maxRetries: 1 }, c: "", d: "", e: "", f: "" }).takes("a b c d e f")
  const endings = (transition: Step.Transition<any, any, any>) =>
    reportOf(queue, transition).endedRuns?.map(({ run, ending }) => `${run.node.id} ${ending}`)
  expect(endings((draft) => Runs.markDone(draft, "a"))).toEqual(["a done"])
  expect(endings((draft) => Runs.markFailed(draft, "b", {}))).toEqual(["b retried"])
  expect(endings((draft) => Runs.markFailed(draft, "c", {}))).toEqual(["c failed"])
  expect(endings((draft) => Runs.release(draft, "d"))).toEqual(["d released"])
  expect(endings((draft) => invalidate(draft, "e"))).toBeUndefined()
  expect(endings((draft) => (Runs.markDone(draft, "e"), cancel(draft, "f", false)))).toEqual([
    "e dropped",
    "f withdrawn"
  ])
})
