/** What core tells `DAGQueue` of needs and control, which the pure API does not show. */
import * as Step from "@topoqueue/core/state/Step"
import { rootErrorOf } from "@topoqueue/core/queries/Explain"
import * as Query from "@topoqueue/core/queries/Query"
import { forceDone } from "@topoqueue/core/transitions/Control"
import { abandon, need, regainWorker } from "@topoqueue/core/transitions/Need"
import { resume } from "@topoqueue/core/transitions/Restore"
import * as Runs from "@topoqueue/core/transitions/Runs"
import { box, unbox } from "@topoqueue/runtime/internal/StateBox"
import { Transition } from "topoqueue"
import { describe, expect, it } from "vitest"
import { graph, play, type Transcript } from "./Transcript.js"

const core = (queue: Transcript) => unbox(queue.state)

const reportOf = (queue: Transcript, transition: Step.Transition<any, any, any>) => {
  const { state, report }: any = Step.run(core(queue), core(queue).now, transition)
  queue.step(() => Transition.close(box(state)))
  return report
}

const waiting = () => play({ p: "", a: "", b: "a", other: "" }).takes("a p other").need("p", "a b")

describe("a step's report names", () => {
  it("the runs that went on", () => {
    const queue = waiting()
    expect(reportOf(queue, (draft) => Runs.markDone(draft, "other")).changedWaits).toBeUndefined()
    expect(reportOf(queue, (draft) => Runs.markFailed(draft, "a", {})).changedWaits).toMatchObject([
      { runId: 2 }
    ])
  })

  it("the runs and results of found nodes that go", () => {
    const queue = play({ p: "" }).takes("p").need("p", { a: "", b: "" }).runs("a").takes("b")
    expect(reportOf(queue, (draft) => forceDone(draft, "p", 7))).toMatchObject({
      staleResults: ["a"],
      supersededRuns: [{ runId: 1 }, { runId: 3 }]
    })
    expect(Query.keptResult(core(queue), "p")).toBe(7)
  })
})

it("a task that stops waiting loses its edges to what has not settled, and no others", () => {
  const queue = waiting().need("p", "other", { x: "" }).done("a")
  reportOf(queue, (draft) => abandon(draft, queue.tasks.p, ["a", "b", "x", "p", "ghost"]))
  queue.needs("p", "a other").has("p a b other")
  expect(reportOf(queue, (draft) => abandon(draft, queue.tasks.a, ["other"])).events).toEqual([])
  expect(reportOf(queue, (draft) => abandon(draft, queue.tasks.p, ["other"])).events).toMatchObject([
    { _tag: "NodeResumed" }
  ])
})

it("a task that gave up a worker resumes when it has one again, and not before", () => {
  const queue = play({ p: "", a: "", b: "" }).takes("p a b")
  const tagsOf = (transition: Step.Transition<any, any, any>) =>
    reportOf(queue, transition).events.map(({ _tag }) => _tag)
  const ask = (id: string) => tagsOf((draft) => need(draft, queue.tasks.p, id, Object.is, true))
  const finish = (id: string) => tagsOf((draft) => Runs.markDone(draft, id))
  const regain = () => tagsOf((draft) => regainWorker(draft, queue.tasks.p))
  expect([regain(), ask("a"), regain(), finish("a")]).toEqual([[], ["NodeWaiting"], [], ["NodeDone"]])
  expect([ask("b"), finish("b"), regain(), regain()]).toEqual([[], ["NodeDone"], ["NodeResumed"], []])
  expect([ask("a"), finish("p"), regain()]).toEqual([[], ["NodeDone"], []])
})

it("a resume keeps the finished found nodes of the declared ones that stay, and drops all others", () => {
  const saved = play({ p: "", old: "" }).takes("p old").need("old", { its: "" }).runs("its").done("old")
  saved.need("p", { mid: "" }).takes("mid").need("mid", { leaf: "", late: "" }).runs("leaf")
  const queue = play({})
  reportOf(queue, (draft) => resume(draft, saved.snapshot, graph({ p: "" }), Object.is))
  queue.has("p leaf").keeps("p", "leaf").linesUp("p")
})

describe("a driver can ask", () => {
  it("whether a node is past waiting for, and for the error at the root of it", () => {
    const state = core(waiting().fail("a", { error: "no" }).cancel("other"))
    expect(["a", "b", "ghost", "p"].map((id) => Query.isPastWaitingFor(state, id))).toEqual([
      true,
      true,
      true,
      false
    ])
    expect(["a", "b", "other"].map((id) => rootErrorOf(state, id))).toEqual(["no", "no", undefined])
  })

  it("what is upstream of a node's after edges", () => {
    expect([...Query.upstreamOfAfter(core(waiting()), { after: ["p", "ghost"] })]).toEqual(["p", "a", "b"])
  })

  it("for the failures of wanted nodes", () => {
    const queue = waiting().fail("a").fail("other").target("other").cancel("p")
    expect(Query.failures(core(queue)).map(({ id }) => id)).toEqual(["other"])
  })
})
