import { describe, expect, it } from "@effect/vitest"
import { Effect, Either, FastCheck, Fiber, TestClock } from "effect"
import { DAGData, DAGQueue, EventSink, InvalidGraph, Node, Simulation, Timeline, Workers } from "topoqueue"
import { awkward, broken, chainOf } from "./awkward.js"

const brief = ({ runs }: Timeline.Timeline) =>
  runs.map((run) => `${run.id} on ${run.lane}: ${run.start}-${run.end} ${run.outcome}`)

/** The events of a real queue, on a clock that does not start at 0. */
const record = (
  data: DAGData.DAGData<any>,
  script: (queue: DAGQueue.DAGQueue<any>) => Effect.Effect<any, any>
) =>
  Effect.gen(function* () {
    const events: Array<any> = []
    const sink = EventSink.layer((event) => Effect.sync(() => events.push(event)))
    yield* TestClock.adjust(5000)
    const queue = yield* Effect.provide(DAGQueue.make(data), sink)
    yield* script(queue)
    yield* queue.join
    return events
  })

const tick = TestClock.adjust(10)

/** Events from rows of `[time, tag, id]`. */
const log = (...rows: Array<[number, string, string]>): Array<any> =>
  rows.map(([time, tag, id], i) => ({ _tag: `Node${tag}`, id, time, seq: i + 1, runId: i + 1 }))

const simulate = (graph: DAGData.DAGData<any>, concurrency = 2) =>
  Either.getOrThrow(Simulation.run(graph, { concurrency }))

const diamond = DAGData.make([
  Node.make("a"),
  Node.make("slow", { deps: ["a"], cost: 5 }),
  Node.make("quick", { deps: ["a"], cost: 2 }),
  Node.make("z", { deps: ["quick"], after: ["slow"] })
])

describe("fromEvents", () => {
  it.effect("gives a run for each retry, release and invalidation", () =>
    Effect.gen(function* () {
      const events = yield* record(DAGData.make([Node.make("a", { maxRetries: 1 })]), (queue) =>
        Effect.gen(function* () {
          const next = Effect.zipLeft(queue.getReady, tick)
          yield* queue.markFailed(yield* next)
          yield* queue.release(yield* next)
          const superseded = yield* next
          yield* queue.invalidate("a")
          yield* tick
          yield* queue.markDone(superseded)
          yield* queue.markFailed(yield* next, { retry: false })
        })
      )
      expect(brief(Timeline.fromEvents(events))).toEqual([
        "a on 0: 0-10 retried",
        "a on 0: 10-20 released",
        "a on 0: 20-40 released",
        "a on 0: 40-50 failed"
      ])
    })
  )

  it.effect("ends a run at a cancel, a removal, a merge that prunes it, or a restore", () =>
    Effect.gen(function* () {
      const data = DAGData.make(["a", "b", "c", "d", "idle"].map((id) => Node.make(id)))
      const events = yield* record(data, (queue) =>
        Effect.gen(function* () {
          const tasks = yield* Effect.replicateEffect(queue.getReady, 4)
          yield* Effect.zipRight(tick, queue.cancel(["a", "idle"]))
          yield* Effect.zipRight(tick, queue.removeNodes("b"))
          yield* Effect.zipRight(tick, queue.mergeDag(DAGData.make([Node.make("d")])))
          yield* Effect.zipRight(tick, Effect.flatMap(queue.snapshot, queue.restore))
          const again = yield* queue.getReady
          yield* Effect.forEach(tasks, (late) => queue.markDone(late))
          yield* Effect.zipRight(tick, queue.markDone(again))
        })
      )
      expect(brief(Timeline.fromEvents(events))).toEqual([
        "a on 0: 0-10 canceled",
        "b on 1: 0-20 canceled",
        "c on 2: 0-30 canceled",
        "d on 3: 0-40 lost",
        "d on 0: 40-50 done"
      ])
    })
  )

  it.effect("of Workers.run agrees with the simulation", () =>
    Effect.gen(function* () {
      const events = yield* record(diamond, (queue) =>
        Workers.run(queue, (task) => Effect.sleep(task.cost * 1000), { concurrency: 2 }).pipe(
          Effect.fork,
          Effect.tap(() => TestClock.adjust("1 minute")),
          Effect.flatMap(Fiber.join)
        )
      )
      const options = { graph: diamond }
      expect(Timeline.fromEvents(events, options)).toEqual(
        Timeline.fromSimulation(simulate(diamond), options)
      )
    })
  )

  it("draws an open run up to the last event, and leaves out one whose start it missed", () => {
    const events = log([1, "Done", "x"], [2, "Started", "a"], [3, "Done", "y"], [9, "Added", "b"])
    expect(brief(Timeline.fromEvents(events.values()))).toEqual(["a on 0: 0-7 running"])
  })

  it("ends what a crashed process left running when that process was last heard of", () => {
    const crashed = log([0, "Started", "a"], [5, "Started", "b"])
    const resumed = log([100, "Started", "b"], [110, "Done", "b"])
    expect(brief(Timeline.fromEvents([...crashed, ...resumed]))).toEqual([
      "a on 0: 0-5 lost",
      "b on 1: 5-5 lost",
      "b on 0: 100-110 done"
    ])
  })

  it("keeps going forward when the clock is set back", () => {
    const events = log([100, "Started", "a"], [40, "Done", "a"], [40, "Started", "b"], [47, "Done", "b"])
    expect(brief(Timeline.fromEvents(events))).toEqual(["a on 0: 0-0 done", "b on 0: 0-7 done"])
  })

  it("of no events is empty", () => {
    const empty = { runs: [], lanes: 0, duration: 0, criticalPath: [] }
    expect(Timeline.fromEvents([], { graph: diamond })).toEqual(empty)
  })

  it("keeps every start, on as few lanes as can be, with no overlap", () => {
    const row = FastCheck.tuple(
      FastCheck.nat(50),
      FastCheck.constantFrom("Started", "Started", "Done", "Failed", "Released", "Canceled"),
      FastCheck.constantFrom(..."abcdef")
    )
    const holds = FastCheck.property(FastCheck.array(row, { maxLength: 60, size: "max" }), (rows) => {
      const { runs, lanes } = Timeline.fromEvents(log(...rows))
      const open = new Set<string>()
      const atOnce = rows.map(([, tag, id]) => (open[tag === "Started" ? "add" : "delete"](id), open.size))
      expect(lanes).toBe(Math.max(0, ...atOnce))
      expect(runs.map((run) => run.id)).toEqual(rows.filter((r) => r[1] === "Started").map((r) => r[2]))
      for (let lane = 0; lane < lanes; lane++) {
        const times = runs.filter((run) => run.lane === lane).flatMap((run) => [run.start, run.end])
        expect(times).toEqual([...times].sort((a, b) => a - b))
      }
    })
    FastCheck.assert(holds, { seed: 1, numRuns: 300 })
  })
})

describe("fromSimulation", () => {
  it("takes a cost for seconds unless told otherwise", () => {
    expect(Timeline.fromSimulation(simulate(diamond)).duration).toBe(7000)
    expect(Timeline.fromSimulation(simulate(diamond), { unit: "1 minute" }).duration).toBe(420_000)
    expect(Timeline.fromSimulation(simulate(diamond), { unit: "1 micro" }).duration).toBeCloseTo(0.007, 9)
  })

  it.each([0, -1, NaN, Infinity])("refuses a unit of %d", (unit) => {
    expect(() => Timeline.fromSimulation(simulate(diamond), { unit })).toThrow(/unit must be/)
  })
})

describe("the critical path", () => {
  it("crosses after edges, and needs the graph", () => {
    expect(Timeline.fromSimulation(simulate(diamond), { graph: diamond }).criticalPath).toEqual([
      "a",
      "slow",
      "z"
    ])
    expect(Timeline.fromSimulation(simulate(diamond)).criticalPath).toEqual([])
  })

  it.effect("goes by the time taken, retries included, and holds only nodes that ran", () =>
    Effect.gen(function* () {
      // prettier-ignore
      const events = log(
        [0, "Started", "a"], [1, "Done", "a"], [1, "Started", "slow"], [1, "Started", "quick"],
        [4, "Failed", "quick"], [4, "Started", "quick"], [6, "Done", "slow"], [7, "Failed", "quick"]
      )
      const snapshot = yield* (yield* DAGQueue.make(diamond)).visualizationSnapshot
      for (const graph of [diamond, snapshot])
        expect(Timeline.fromEvents(events, { graph }).criticalPath).toEqual(["a", "quick"])
    })
  )

  it("refuses a graph with a cycle", () => {
    expect(() => Timeline.fromEvents([], { graph: broken })).toThrow(InvalidGraph)
  })
})

describe("toChromeTrace", () => {
  const traceOf = (timeline: Timeline.Timeline, phase: string): Array<any> =>
    JSON.parse(Timeline.toChromeTrace(timeline)).traceEvents.filter((event: any) => event.ph === phase)

  it("has a named track for each lane and a slice in microseconds for each run", () => {
    const timeline = Timeline.fromSimulation(simulate(diamond), { graph: diamond, unit: 1 })
    const tracks = traceOf(timeline, "M").filter((event) => event.name === "thread_name")
    expect(tracks.map(({ tid, args }) => [tid, args.name])).toEqual([
      [1, "worker 1"],
      [2, "worker 2"]
    ])
    expect(traceOf(timeline, "X").map((s) => [s.name, s.tid, s.ts, s.dur, s.cat, s.args.critical])).toEqual([
      ["a", 1, 0, 1000, "done,critical", true],
      ["quick", 1, 1000, 2000, "done", false],
      ["slow", 2, 1000, 5000, "done,critical", true],
      ["z", 1, 6000, 1000, "done,critical", true]
    ])
  })

  it("never lets rounding overlap two slices", () => {
    const graph = DAGData.make(Array.from({ length: 200 }, (_, i) => Node.make(`${i}`, { cost: 2 / 3 })))
    const slices = traceOf(Timeline.fromSimulation(simulate(graph, 1)), "X")
    expect(slices.slice(1).map((s) => s.ts)).toEqual(slices.slice(0, -1).map((s) => s.ts + s.dur))
  })

  it("puts 200 tasks of one millisecond side by side, and moves no later one", () => {
    const runs = Array.from({ length: 200 }, (_, i) => ({ id: `${i}`, lane: i % 2, start: 0, end: 0 }))
    runs.push({ id: "long", lane: 0, start: 0, end: 1 }, { id: "later", lane: 0, start: 1, end: 2 })
    const done = runs.map((run) => ({ ...run, outcome: "done" as const }))
    const slices = traceOf({ runs: done, lanes: 2, duration: 2, criticalPath: [] }, "X")
    const timesOn = (tid) => slices.filter((s) => s.tid === tid).map((s) => [s.ts, s.dur])
    const instants = Array.from({ length: 100 }, (_, i) => [i, 1])
    expect(timesOn(1)).toEqual([...instants, [100, 900], [1000, 1000]])
    expect(timesOn(2)).toEqual(instants)
  })

  it("names each slice with well-formed text on one line", () => {
    const slices = traceOf(Timeline.fromSimulation(simulate(chainOf(awkward))), "X")
    awkward.forEach(([id, shown], i) =>
      expect(slices[i].name).toBe(id.length > 200 ? id : shown.replaceAll("\n", "\\n") || '""')
    )
  })

  it("of an empty timeline is a trace with no slices", () => {
    expect(traceOf(Timeline.fromEvents([]), "X")).toEqual([])
  })
})
