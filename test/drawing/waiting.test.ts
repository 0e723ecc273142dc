import { expect, it } from "@effect/vitest"
import { Effect, FastCheck, Fiber, TestClock } from "effect"
import { DAGData, DAGQueue, Node, Timeline, Workers } from "topoqueue"

/** Events from rows such as `"10 Started a"`. */
const log = (...rows: Array<string>): Array<any> =>
  rows.map((row, i) => {
    const [time, tag, id] = row.split(" ")
    return { _tag: `Node${tag}`, id, time: Number(time), seq: i + 1, runId: 1 }
  })

const traceOf = (timeline: Timeline.Timeline) => {
  const { traceEvents } = JSON.parse(Timeline.toChromeTrace(timeline))
  const trackOf = (tid) => traceEvents.find((e) => e.name === "thread_name" && e.tid === tid).args.name
  return traceEvents
    .filter(({ ph }) => ph === "X")
    .map(({ name, tid, ts, dur, cat }) => ({
      name,
      track: trackOf(tid),
      from: ts / 1000,
      to: (ts + dur) / 1000,
      cat
    }))
}

const tipsOf = (svg: string) => Array.from(svg.matchAll(/<title>(.*?)<\/title>/g), (match) => match[1])

it.effect("a task that waits holds no lane, and its wait is not on the critical path", () =>
  Effect.gen(function* () {
    const events: Array<any> = []
    const data = DAGData.make([Node.make("sum"), Node.make("other", { priority: -1 })])
    const queue = yield* DAGQueue.make(data, { sink: (event) => Effect.sync(() => events.push(event)) })
    const run = Workers.run(queue, (task) =>
      task.id === "sum"
        ? Effect.all([Effect.sleep(10), queue.need(task, Node.make("shard")), Effect.sleep(5)])
        : Effect.sleep(task.id === "shard" ? 30 : 40)
    )
    const fiber = yield* Effect.fork(run)
    for (let time = 0; time < 85; time += 5) yield* TestClock.adjust(5)
    yield* Fiber.join(fiber)

    const timeline = Timeline.fromEvents(events, { graph: yield* queue.visualizationSnapshot })
    expect(timeline).toStrictEqual({
      runs: [
        {
          id: "sum",
          lane: 0,
          start: 0,
          end: 45,
          outcome: "done",
          waits: [{ start: 10, end: 40, nextLane: 0 }]
        },
        { id: "shard", lane: 0, start: 10, end: 40, outcome: "done" },
        { id: "other", lane: 0, start: 45, end: 85, outcome: "done" }
      ],
      lanes: 1,
      duration: 85,
      criticalPath: ["shard", "sum"]
    })
    expect(traceOf(timeline).filter(({ name }) => name === "sum")).toEqual([
      { name: "sum", track: "worker 1", from: 0, to: 10, cat: "done,critical" },
      { name: "sum", track: "worker 1", from: 40, to: 45, cat: "done,critical" },
      { name: "sum", track: "waiting 1", from: 10, to: 40, cat: "waiting" }
    ])
    const svg = Timeline.toSvg(timeline)
    expect(svg).toMatch(/3 runs on 1 worker in 85 ?ms, 100% busy, critical path 45 ?ms/)
    expect(svg).toMatch(/shard \(30 ?ms\) · sum \(15 ?ms\)/)
    expect(tipsOf(svg).filter((tip) => /^sum: waiting, 30 ?ms from 10 ?ms$/.test(tip))).toHaveLength(1)
    expect(svg).toContain(".tq-waiting{")
  })
)

it("a long wait does not make a path critical", () => {
  const events = log("0 Started a", "0 Started b", "1 Waiting a", "20 Done b", "50 Resumed a", "51 Done a")
  const graph = DAGData.make([Node.make("a"), Node.make("b")])
  expect(Timeline.fromEvents(events, { graph }).criticalPath).toEqual(["b"])
})

it("a run goes on in the lowest free lane, and may end while it waits", () => {
  const { runs, lanes } = Timeline.fromEvents(
    log(
      "0 Started a",
      "1 Waiting a",
      "1 Started b",
      "2 Resumed a",
      "3 Waiting a",
      "4 Canceled a",
      "5 Forced b"
    )
  )
  expect(runs).toStrictEqual([
    {
      id: "a",
      lane: 0,
      start: 0,
      end: 4,
      outcome: "canceled",
      waits: [
        { start: 1, end: 2, nextLane: 1 },
        { start: 3, end: 4 }
      ]
    },
    { id: "b", lane: 0, start: 1, end: 5, outcome: "canceled" }
  ])
  expect(lanes).toBe(2)
})

it("says nothing of waiting when nothing waited", () => {
  const timeline = Timeline.fromEvents(log("0 Started a", "1 Done a"))
  expect(JSON.stringify(timeline) + Timeline.toSvg(timeline) + Timeline.toChromeTrace(timeline)).not.toMatch(
    /wait/
  )
})

it("a deep chain of waits fits in a picture of bounded height", () => {
  const depths = Array.from({ length: 2000 }, (_, i) => i)
  const down = depths.flatMap((i) => [`${i} Started n${i}`, `${i + 1} Waiting n${i}`])
  const up = depths.flatMap((i) => [`${2000 + i} Resumed n${1999 - i}`, `${2001 + i} Done n${1999 - i}`])
  const timeline = Timeline.fromEvents(log(...down, ...up))
  expect(timeline.lanes).toBe(1)
  expect(Number(/height="(\d+)"/.exec(Timeline.toSvg(timeline))![1])).toBeLessThan(500)
})

it("whatever the events, no track has an overlap, and each run's time is drawn once", () => {
  const tag = FastCheck.constantFrom("Started", "Started", "Waiting", "Waiting", "Resumed", "Done", "Forced")
  const row = FastCheck.tuple(FastCheck.nat(2), tag, FastCheck.constantFrom("a", "b", "c"))
  const total = (lengths: Array<number>) => lengths.reduce((a, b) => a + b, 0)
  FastCheck.assert(
    FastCheck.property(FastCheck.array(row, { maxLength: 40, size: "max" }), (rows) => {
      let time = 0
      const timeline = Timeline.fromEvents(
        log(...rows.map(([step, tag, id]) => `${(time += step)} ${tag} ${id}`))
      )
      const slices = traceOf(timeline)
      const overlap = (a, b) => a !== b && a.track === b.track && a.from < b.to && b.from < a.to
      expect(slices.filter((a) => slices.some((b) => overlap(a, b)))).toEqual([])
      // A slice of no length is drawn a microsecond long.
      expect(Math.round(total(slices.map(({ from, to }) => to - from)))).toBe(
        total(timeline.runs.map((run) => run.end - run.start))
      )
      expect(Timeline.toSvg(timeline)).not.toMatch(/NaN|Infinity|undefined|="-/)
    }),
    { seed: 11, numRuns: 200 }
  )
})
