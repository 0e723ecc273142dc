import { afterAll, describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { JSDOM } from "jsdom"
import { DAGData, DAGQueue, Diagram, Node } from "topoqueue"
import { vi } from "vitest"
import { awkward, broken, chainOf, mixed } from "./awkward.js"

// Mermaid looks for a window as it loads.
const { window } = new JSDOM()
vi.stubGlobal("window", window).stubGlobal("document", window.document)
afterAll(() => void vi.unstubAllGlobals())
const { default: mermaid } = await import("mermaid")

/** The parser leaves entity codes as stand-ins, which the renderer turns into HTML. */
const textOf = (label: string) => {
  const holder = window.document.createElement("div")
  holder.innerHTML = label.replaceAll("\ufb02°°", "&#").replaceAll("¶ß", ";")
  for (const br of holder.querySelectorAll("br")) br.replaceWith("\n")
  expect(holder.querySelector(":not(wbr)")).toBeNull()
  return holder.textContent
}

const parse = async (source: string) => {
  await mermaid.parse(source)
  const db: any = (await mermaid.mermaidAPI.getDiagramFromText(source)).db
  const vertices: Map<string, any> = db.getVertices()
  const name = (key: string) => textOf(vertices.get(key).text)
  return {
    boxes: [...vertices].map(([key, { classes }]) => ({
      text: name(key),
      look: classes[0],
      fill: db.getClasses().get(classes[0]).styles[0]
    })),
    arrows: db
      .getEdges()
      .map((e: any) => `${name(e.start)} ${e.stroke} ${name(e.end)}${e.style ? " red" : ""}`)
  }
}

describe("Mermaid's own parser", () => {
  it.each([
    ["awkward ids", awkward],
    ["mixtures of them", mixed]
  ])("reads back %s", async (_, cases) => {
    const { boxes, arrows } = await parse(Diagram.toMermaid(chainOf(cases)))
    expect(boxes.map((box) => box.text)).toEqual(cases.map(([, shown]) => shown))
    expect(arrows).toEqual(cases.slice(1).map(([, shown], i) => `${cases[i][1]} normal ${shown}`))
  })

  it("reads the nodes and the edges that need made", async () => {
    const picture = await Effect.gen(function* () {
      const queue = yield* DAGQueue.make(DAGData.make([Node.make("sum"), Node.make("config")]))
      yield* Effect.fork(queue.need(yield* queue.getReady, ["config", Node.make("shard")]))
      yield* Effect.replicateEffect(queue.getReady, 2)
      return yield* queue.visualizationSnapshot
    }).pipe(Effect.runPromise)
    expect((await parse(Diagram.toMermaid(picture))).arrows).toEqual([
      "config normal sum",
      "shard normal sum"
    ])
    expect(Diagram.toDot(picture)).toContain("  n1 -> n0\n  n2 -> n0\n")
  })

  it("reads an empty graph", async () => {
    expect(await parse(Diagram.toMermaid(DAGData.make([])))).toEqual({ boxes: [], arrows: [] })
  })

  it("reads an invalid graph, with its faults marked", async () => {
    const { boxes, arrows } = await parse(Diagram.toMermaid(broken))
    expect(boxes.map((box) => `${box.text} ${box.look}`)).toEqual([
      "a PENDING",
      "b PENDING",
      "self PENDING",
      "report PENDING",
      "gone MISSING"
    ])
    expect(arrows).toEqual([
      "b normal a red",
      "a normal b red",
      "gone normal b",
      "self normal self red",
      "a dotted report",
      "self normal report"
    ])
  })

  it("finds a colour for each of the seven states of a live queue", async () => {
    const snapshot = await Effect.gen(function* () {
      const queue = yield* DAGQueue.make(
        DAGData.make([
          Node.make("DONE", { priority: 9 }),
          Node.make("FAILED", { priority: 8 }),
          Node.make("RUNNING", { priority: 7 }),
          Node.make("DIRTY", { priority: 6, deps: ["RUNNING"] }),
          Node.make("CANCELED"),
          Node.make("READY"),
          Node.make("PENDING", { deps: ["FAILED"] })
        ])
      )
      yield* queue.cancel("CANCELED")
      yield* queue.markDone(yield* queue.getReady)
      yield* queue.markFailed(yield* queue.getReady)
      yield* queue.markDone(yield* queue.getReady)
      yield* queue.markDone(yield* queue.getReady)
      yield* queue.invalidate("RUNNING")
      yield* queue.getReady
      return yield* queue.visualizationSnapshot
    }).pipe(Effect.runPromise)

    const { boxes, arrows } = await parse(Diagram.toMermaid(snapshot))
    expect(boxes.map((box) => box.look)).toEqual(snapshot.nodeIds)
    expect(new Set(boxes.map((box) => box.fill)).size).toBe(7)
    expect(arrows).toEqual(["RUNNING normal DIRTY", "FAILED normal PENDING"])
    expect(new Set(Diagram.toDot(snapshot).match(/fillcolor="#\w+"/g)).size).toBe(7)
  })
})

describe("the source", () => {
  const graph = DAGData.make([
    Node.make("src/main.c"),
    Node.make("unit-test", { deps: ["src/main.c"], after: ["src/main.c"] }),
    Node.make("clean up", { after: ["unit-test"] })
  ])

  it("keeps ordinary ids readable, and draws an edge of both kinds as the stronger", () => {
    expect(Diagram.toMermaid(graph).split("\n").slice(0, 6)).toEqual([
      "flowchart LR",
      '  n0["src/main.c"]:::PENDING',
      '  n1["unit-test"]:::PENDING',
      '  n2["clean up"]:::PENDING',
      "  n0 --> n1",
      "  n1 -.-> n2"
    ])
    expect(Diagram.toDot(graph)).toContain("  n0 -> n1\n  n1 -> n2 [style=dashed]\n}")
  })

  it.effect("is the same for a graph and for a snapshot of it, but for the states", () =>
    Effect.gen(function* () {
      const data = chainOf(awkward)
      const snapshot = yield* (yield* DAGQueue.make(data)).visualizationSnapshot
      const bare = (source: string) => source.replace(/, tooltip=.*/g, "")
      expect(bare(Diagram.toDot(snapshot))).toBe(bare(Diagram.toDot(data)))
    })
  )

  it("holds a cycle through 20,000 nodes", () => {
    const size = 20_000
    const ring = DAGData.make(
      Array.from({ length: size }, (_, i) => Node.make(`${i}`, { deps: [`${(i + 1) % size}`] }))
    )
    expect(Diagram.toDot(ring).match(/penwidth/g)?.length).toBe(size)
    expect(Diagram.toMermaid(ring).match(/-->/g)?.length).toBe(size)
  })
})
