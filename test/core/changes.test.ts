import { changesBetween } from "@topoqueue/core/queries/Changes"
import { unbox } from "@topoqueue/runtime/internal/StateBox"
import { describe, expect, it } from "vitest"
import { idsOf, many, play, type Transcript } from "./Transcript.js"

const batchesOf = (queue: Transcript, act: (queue: Transcript) => unknown) => {
  const before = unbox(queue.state)
  act(queue)
  return [...changesBetween(before, unbox(queue.state), (error) => `<${error}>`)]
}

const textOf = (change: any) => {
  const { state, attempts, readyOrder: _, scoredAt: __, ...rest } = change.progress ?? {}
  const parts = [change._tag, change.id ?? change.node?.id ?? change.ids, state, attempts || undefined]
  if (Object.keys(rest).length > 0) parts.push(JSON.stringify(rest))
  if (change.link) parts.push(change.link, `+${change.add}`, `-${change.drop}`)
  return parts.filter((part) => part !== undefined).join(" ")
}

const changes = (queue: Transcript, act: (queue: Transcript) => unknown) =>
  batchesOf(queue, act).flat().map(textOf).join("; ")

describe("the changes between two states", () => {
  it("are none for one state, and leave out a node that only waits for less", () => {
    const queue = play({ a: "", b: "", c: "a b" })
    expect(changes(queue, () => {})).toBe("")
    expect(changes(queue, (q) => q.runs("a"))).toBe("Progress a DONE")
  })

  it("join neighbours that have got as far, and no others", () => {
    const queue = play({ a: "", b: "", c: "", d: "" }, { earlyCutoff: true })
    expect(changes(play({ a: "", b: "", c: "a" }), (q) => q.runs("a b"))).toBe(
      "Progress a,b DONE; Progress c READY"
    )
    expect(changes(queue, (q) => q.runs("a", { digest: "1" }).runs("b", { digest: "2" }))).toBe(
      'Progress a DONE {"digest":"1","seen":[]}; Progress b DONE {"digest":"2","seen":[]}'
    )
  })

  it("tell of each part of a node's progress", () => {
    const queue = play({ a: { maxRetries: 2 } })
    expect(changes(queue, (q) => q.takes("a"))).toBe("Progress a RUNNING")
    expect(changes(queue, (q) => q.fail("a").takes("a"))).toBe("Progress a RUNNING 1")
    expect(changes(queue, (q) => q.release("a", { retryAfter: 5 }))).toBe(
      'Progress a PENDING 1 {"retryAt":5}'
    )
    expect(changes(queue, (q) => q.advance(5).takes("a").release("a", { retryAfter: 5 }))).toBe(
      'Progress a PENDING 1 {"retryAt":10}'
    )
    queue.advance(10).takes("a")
    expect(changes(queue, (q) => q.invalidate("a"))).toMatch(/^Progress a RUNNING.*{"superseded":true}$/)
  })

  it("tell of an error by its text, and of a new one in its place", () => {
    const queue = play({ a: "" })
    expect(changes(queue, (q) => q.takes("a").fail("a", { error: "x" }))).toBe(
      'Progress a FAILED 1 {"error":"<x>"}'
    )
    expect(changes(queue, (q) => q.invalidate("a").takes("a").fail("a", { error: "y" }))).toBe(
      'Progress a FAILED 1 {"error":"<y>"}'
    )
  })

  it("define what is new or different, and remove an id before it comes again", () => {
    const queue = play({ a: "", b: "a" }).takes("a")
    expect(changes(queue, (q) => q.add({ c: "a" }))).toBe("Define c")
    expect(changes(queue, (q) => q.patch({ c: { deps: ["a"], cost: 2 } }))).toBe("Define c")
    expect(changes(queue, (q) => q.remove("b").add({ b: "a" }))).toBe("Remove b; Define b")
    expect(changes(queue, (q) => q.add({ gone: "a" }).remove("gone"))).toBe("")
  })

  it("start again when slots have gone to other ids", () => {
    const queue = play({ a: "", b: "a" })
    expect(changes(queue, (q) => q.restore(play({ a: "" }).snapshot))).toBe(
      "Clear; Define a; Progress a READY"
    )
    expect(changes(queue, (q) => q.restore(play({ x: "" }).snapshot))).toBe(
      "Clear; Define x; Progress x READY"
    )
    expect(changes(queue, (q) => q.restore())).toBe("Define x")
  })

  it("give only the links that came or went, however many there are", () => {
    const queue = play({ p: { priority: 1 }, ...many(50, () => "p", "later") }).takes("p")
    expect(changes(queue, (q) => q.need("p", { f: "" }).runs("f"))).toBe(
      'Link p needs +f -; Define f; Progress f DONE {"found":true}'
    )
    queue.need("p", many(40))
    expect(changes(queue, (q) => q.need("p", { g: "" }))).toMatch(/^Link p needs \+g -; Define g/)
    expect(changes(queue, (q) => q.release("p"))).toContain(
      `Link p needs + -f,${idsOf(many(40)).replaceAll(" ", ",")},g; Link p keeps +f -`
    )
  })

  it("give staged nodes as they come, and all again if the earlier ones have gone", () => {
    const queue = play({}).stage({ a: "" })
    expect(changes(queue, (q) => q.stage({ b: "" }).stage({ c: "" }))).toBe("Stage b; Stage c")
    expect(changes(queue, (q) => q.validate().stage({ d: "" }))).toMatch(/^Define a.*; Unstage; Stage d$/)
  })

  it("come in batches of a bounded size", () => {
    const sizes = (act: (queue: Transcript) => unknown) =>
      batchesOf(play({ r: "" }).takes("r"), act).map(({ length }) => length)
    expect(sizes((q) => q.add(many(1100, () => "r")))).toEqual([1024, 76])
    expect(sizes((q) => q.stage(many(1100)))).toEqual([1024, 76])
  })
})

describe("an error in a snapshot", () => {
  const withError = (queue: Transcript, version: 1 | 2) => {
    const { snapshot } = queue
    return { ...snapshot, version, nodes: snapshot.nodes.map((node) => ({ ...node, error: "boom" })) }
  }

  it("is restored to a FAILED node, in version 2 alone", () => {
    const failed = play({ a: "" }).takes("a").fail("a")
    expect(play({}).restore(withError(failed, 2)).explain("a").error).toBe("boom")
    play({})
      .restore(withError(failed, 1))
      .isRefused("DecodeError", { path: ["version"] })
    play({})
      .restore(withError(play({ a: "" }), 2))
      .isRefused("DecodeError", { path: ["nodes", 0] })
  })
})
