import { spawnSync } from "node:child_process"
import { DAGData, Diagram } from "topoqueue"
import { expect, it } from "vitest"
import { awkward, broken, chainOf, mixed } from "./awkward.js"

const layOut = (source: string) => {
  const dot = spawnSync("dot", ["-Tjson"], { input: source, encoding: "utf8", maxBuffer: 2 ** 26 })
  expect([dot.error, dot.status, dot.stderr]).toEqual([undefined, 0, ""])
  const { objects = [], edges = [] } = JSON.parse(dot.stdout)
  const drawn = (box: any) =>
    (box._ldraw_ ?? []).flatMap((step: any) => (step.op === "T" ? [step.text] : [])).join("\n")
  return { boxes: objects, texts: objects.map(drawn), edges }
}

it.each([
  ["awkward ids", awkward],
  ["mixtures of them", mixed]
])("Graphviz draws %s as plain text", (_, cases) => {
  const { texts, edges } = layOut(Diagram.toDot(chainOf(cases)))
  expect(texts).toEqual(cases.map(([, shown]) => shown))
  expect(edges.map((edge: any) => [edge.tail, edge.head])).toEqual(cases.slice(1).map((_, i) => [i, i + 1]))
})

it("Graphviz draws an empty graph", () => {
  expect(layOut(Diagram.toDot(DAGData.make([]))).texts).toEqual([])
})

it("Graphviz draws an invalid graph, with its faults marked", () => {
  const { boxes, texts, edges } = layOut(Diagram.toDot(broken))
  const where = (test: (edge: any) => boolean) =>
    edges
      .filter(test)
      .map((edge: any) => `${texts[edge.tail]}>${texts[edge.head]}`)
      .sort()
  expect(texts.filter((_: string, i: number) => boxes[i].style.includes("dashed"))).toEqual(["gone"])
  expect(where((edge) => edge.color === "#d1242f")).toEqual(["a>b", "b>a", "self>self"])
  expect(where((edge) => edge.style === "dashed")).toEqual(["a>report"])
})
