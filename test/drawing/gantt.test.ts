import { readFileSync, writeFileSync } from "node:fs"
import { Either } from "effect"
import { JSDOM } from "jsdom"
import { DAGData, Node, QueuePolicy, Simulation, Timeline } from "topoqueue"
import { expect, it } from "vitest"
import { awkward, chainOf } from "./awkward.js"

const predict = (graph: DAGData.DAGData<any>, concurrency: number | "unbounded") =>
  Timeline.fromSimulation(
    Either.getOrThrow(Simulation.run(graph, { concurrency, policy: QueuePolicy.layerCriticalPath })),
    { graph }
  )

const independent = (size: number, cost: (i: number) => number) =>
  DAGData.make(Array.from({ length: size }, (_, i) => Node.make(`task ${i}`, { cost: cost(i) })))

/** Reads the chart as strict XML. */
const draw = (timeline: Timeline.Timeline, options?: Timeline.SvgOptions) => {
  const svg = Timeline.toSvg(timeline, options)
  expect(svg).not.toMatch(/NaN|Infinity|undefined|="-/)
  const { document } = new JSDOM(svg, { contentType: "image/svg+xml" }).window
  const all = (selector: string): Array<any> => [...document.querySelectorAll(selector)]
  const bars = all("title").map(({ parentNode: bar, textContent: tip }) => ({
    tip,
    kind: bar.getAttribute("class").replace("tq-", ""),
    x: Number(bar.getAttribute("x")),
    y: Number(bar.getAttribute("y")),
    width: Number(bar.getAttribute("width"))
  }))
  const height = Number(document.documentElement.getAttribute("height"))
  return { svg, all, bars, height, texts: all("text").map((text) => text.textContent) }
}

const runsIn = (bars: Array<{ tip: string }>) =>
  bars.reduce(
    (sum, { tip }) => sum + 1 + Number(/and ([\d,]+) more/.exec(tip)?.[1].replaceAll(",", "") ?? 0),
    0
  )

it("the picture in the docs is what the library draws (UPDATE_IMAGES=1 redraws it)", () => {
  const step = (id: string, cost: number, ...deps: Array<string>) => Node.make(id, { cost, deps })
  const release = DAGData.make([
    step("install", 18),
    step("pull images", 34),
    step("fetch fonts", 22),
    step("audit", 12, "install"),
    step("codegen", 16, "install"),
    step("lint", 38, "install"),
    step("build core", 26, "codegen"),
    step("typecheck", 44, "codegen"),
    step("build api", 30, "build core"),
    step("build web", 42, "build core", "fetch fonts"),
    step("build cli", 20, "build core"),
    step("test core", 28, "build core"),
    step("test api", 36, "build api"),
    step("test web", 30, "build web"),
    step("docs", 24, "build cli"),
    step("api image", 22, "build api", "pull images"),
    step("end-to-end tests", 46, "build web", "api image"),
    step("deploy", 16, "end-to-end tests", "test core", "test api", "test web", "typecheck", "lint", "audit")
  ])
  const svg = Timeline.toSvg(predict(release, 4), { title: "A release pipeline", width: 880 })
  const file = new URL("../../docs/images/gantt.svg", import.meta.url)
  if (process.env.UPDATE_IMAGES) writeFileSync(file, svg)
  expect(readFileSync(file, "utf8").replaceAll("\r\n", "\n")).toBe(svg)
})

it("puts each run on its lane at its time, and the critical path on a row above", () => {
  const graph = DAGData.make([
    Node.make("a", { cost: 20 }),
    Node.make("b", { cost: 60, deps: ["a"] }),
    Node.make("c", { cost: 40 })
  ])
  const { all, bars, texts } = draw(predict(graph, 2))
  const at = (name: string, axis: string) => Number(all("text")[texts.indexOf(name)].getAttribute(axis))
  const rowOf = (y: number) => ["critical path", "worker 1", "worker 2"].find((name) => at(name, "y") > y)
  expect(bars.map((bar) => [rowOf(bar.y), bar.kind, bar.tip, bar.x, bar.x + bar.width + 1])).toEqual([
    ["critical path", "critical", "a: done, 20 s from 0 ms", at("0", "x"), at("20 s", "x")],
    ["critical path", "critical", "b: done, 60 s from 20 s", at("20 s", "x"), at("80 s", "x")],
    ["worker 2", "done", "c: done, 40 s from 0 ms", at("0", "x"), at("40 s", "x")],
    ["worker 1", "critical", "a: done, 20 s from 0 ms", at("0", "x"), at("20 s", "x")],
    ["worker 1", "critical", "b: done, 60 s from 20 s", at("20 s", "x"), at("80 s", "x")]
  ])
  expect(texts).toContain("3 runs on 2 workers in 80 s · 75% busy · critical path 80 s")
  expect(texts).toContain("Longest on the critical path: b (60 s) · a (20 s)")
})

it("shows every outcome, also of a run with no length", () => {
  const outcomes = ["done", "running", "released", "canceled", "lost", "retried", "failed"] as const
  const runs = outcomes.map((outcome, lane) => ({ id: "a", lane, start: 0, end: 0, outcome }))
  const { bars, texts } = draw({ runs, lanes: 7, duration: 0, criticalPath: [] })
  expect(bars.map((bar) => bar.kind).join(" ")).toBe("done running stopped stopped stopped retried failed")
  expect(bars.filter((bar) => bar.width < 1)).toEqual([])
  expect(texts.slice(-5)).toEqual(["done", "still running", "interrupted", "failed, to be retried", "failed"])
})

it("says so when nothing ran", () => {
  expect(draw(Timeline.fromEvents([])).texts).toEqual(["Nothing ran"])
})

it("keeps any id and title as text, and refers to nothing outside", () => {
  const title = "</svg><script>&\0"
  const timeline = { ...predict(chainOf(awkward), 1), criticalPath: [] }
  const { all, bars, texts } = draw(timeline, { title, width: 30_000 })
  expect(bars.map((bar) => bar.tip.replace(/: done, .*$/, ""))).toEqual(
    awkward.map(([, shown]) => shown.replaceAll("\n", "\\n") || '""')
  )
  expect(texts[0]).toBe("</svg><script>&\\u0000")
  expect(new Set(all("*").map((tag) => tag.localName))).toEqual(
    new Set(["svg", "desc", "style", "rect", "text", "title"])
  )
  expect(all("style")[0].textContent).not.toMatch(/url\(|@import/)
})

it("drops the folders of a long id before it cuts the name", () => {
  const graph = DAGData.make([Node.make("packages/server/src/routes/users.ts"), Node.make("x", { cost: 6 })])
  expect(draw(predict(graph, 2)).texts).toContain("…routes/users.ts")
})

it.each([
  [0.0004, "0.05 ms"],
  [1.2, "100 ms"],
  [90, "10 s"],
  [3000, "5 min"],
  [40_000, "1 h"],
  [4e6, "5 d"]
])("steps the axis of %d seconds by %s", (cost, step) => {
  const { texts } = draw(
    predict(
      independent(1, () => cost),
      1
    )
  )
  expect(texts[texts.indexOf("0") + 1]).toBe(step)
})

it("draws 100,000 runs on 64 lanes in a small file, and hides no failure", () => {
  const timeline = predict(
    independent(100_000, (i) => 1 + (i % 13)),
    64
  )
  const runs = timeline.runs.map((run, i) => (i === 54_321 ? { ...run, outcome: "failed" as const } : run))
  const { svg, bars, texts } = draw({ ...timeline, runs, criticalPath: [] })
  expect(svg.length).toBeLessThan(100_000)
  expect(runsIn(bars)).toBe(100_000)
  expect(bars.at(-1)).toMatchObject({ kind: "failed", width: 2 })
  expect(texts.filter((text) => text.startsWith("worker "))).toHaveLength(64)
})

it("fits 20,000 lanes on a page", () => {
  const timeline = predict(
    independent(20_000, (i) => 1 + (i % 13)),
    "unbounded"
  )
  const { svg, bars, height } = draw({ ...timeline, criticalPath: [] })
  expect(height).toBeLessThan(1200)
  expect(svg.length).toBeLessThan(100_000)
  expect(runsIn(bars)).toBe(20_000)
})

it.each([0, 479, NaN, Infinity, '"><script>' as any])("refuses a width of %s", (width) => {
  expect(() => Timeline.toSvg(Timeline.fromEvents([]), { width })).toThrow(/width must be/)
})
