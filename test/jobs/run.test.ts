/** `Job.make`, `Job.run` and `Job.graph`. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Exit, Fiber, HashMap, Option, Schedule, TestClock } from "effect"
import { DAGQueue, Diagram, Job, QueuePolicy, ResultStore, Simulation, Workers } from "topoqueue"
import { dag, gauge, label, now, openStore, recordingSink, right, start } from "../support/queues.js"
import { defectsIn, defectsOf, errorsOf, recorder, ways } from "./support.js"

describe.each(Object.entries(ways))("%s", (name, run) => {
  const test = (title, body) => it.effect(title, () => Effect.gen(() => body(recorder())))

  test("passes results, in the shape that inputs and targets were given in", function* () {
    const a = Job.make("a", Effect.succeed(20))
    const b = Job.make("b", [a, a], ([a, again]) => Effect.succeed(`${a + again}`))
    const c = Job.make("c", { a, b }, ({ a, b }) => Effect.succeed([a, b]))
    expect(yield* run(c)).toEqual([20, "40"])
    expect(yield* run({ x: a, id: b })).toEqual({ x: 20, id: "40" })
    expect(yield* run([b, a, b])).toEqual(["40", 20, "40"])
    expect([yield* run([]), yield* run({})]).toEqual([[], {}])
    expect(Object.entries(yield* run({ ["__proto__"]: a }))).toEqual([["__proto__", 20]])
  })

  test("runs only what it needs, each id once, and afresh each time", function* ({ ran, job }) {
    job("unused")
    const program = run([job("b", [job("a")]), job("c", [job("a", [], Effect.die("second body"))])])
    yield* program
    yield* program
    expect(ran).toEqual(["a", "b", "c", "a", "b", "c"])
  })

  test("one id with different inputs is a defect that names it, at any depth", function* ({ ran, job }) {
    const top = (leaf) => job("top", [job("middle", [job(leaf)])])
    expect(yield* defectsOf(run([top("x"), top("y")]))).toEqual([
      'Two jobs have the id "middle" but different inputs, ["x"] and ["y"]'
    ])
    expect(yield* defectsOf(run(job("a", [job("a")])))).toEqual([expect.stringContaining('the id "a"')])
    expect(ran).toEqual([])
  })

  test("runs a chain of 5,000 jobs", function* () {
    let last = Job.make("0", Effect.succeed(1))
    for (let i = 1; i < 5000; i++) last = Job.make(`${i}`, [last], ([n]) => Effect.succeed(n + 1))
    expect(yield* run(last)).toBe(5000)
  })

  test("keeps to its concurrency, which is 1 by default, and to its pools", function* ({ job }) {
    const peak = function* (options, resources?) {
      const inside = gauge()
      const jobs = [..."abcdef"].map((id) => job(id, [], inside.around(Effect.sleep(1)), { resources }))
      const fiber = yield* start(run(jobs, options))
      yield* TestClock.adjust(6)
      yield* Fiber.join(fiber)
      return inside.peak
    }
    expect(yield* peak(undefined)).toBe(1)
    expect(yield* peak({ concurrency: 4 })).toBe(4)
    expect(yield* peak({ concurrency: "unbounded", resources: { db: 5 } }, { db: 2 })).toBe(2)
  })

  test("starts by priority, or by the policy that it is given, not a Layer's", function* ({ ran, job }) {
    const jobs = [job("low"), job("high", [], Effect.void, { priority: 5 })]
    yield* Effect.provide(run(jobs), QueuePolicy.layerFifo)
    yield* run(jobs, { policy: QueuePolicy.layerFifo })
    expect(ran).toEqual(["high", "low", "low", "high"])
  })

  test("leaves a provided store and policy to the queues in its jobs", function* ({ ran, job }) {
    const store = openStore()
    const body = Effect.gen(function* () {
      yield* (yield* ResultStore.ResultStore).save("by hand", 1)
      const queue = yield* DAGQueue.make(dag({ x: { payload: { size: 2 } }, y: { payload: { size: 1 } } }))
      yield* Workers.run(queue, ({ id }) => Effect.sync(() => ran.push(id)))
    })
    const bySize = QueuePolicy.layer<any>({ score: ({ payload }) => [payload.size.valueOf()] })
    yield* run(job("b", [job("a", [], body)])).pipe(Effect.provide(store.layer), Effect.provide(bySize))
    expect(ran).toEqual(["a", "y", "x", "b"])
    expect([...store.saved.keys()]).toEqual(["by hand", "y", "x"])
  })

  test("retries as the schedule says, holding no worker and no units meanwhile", function* ({ job }) {
    const starts: Array<string> = []
    const note = (id) => Effect.map(now, (time) => starts.push(`${id} ${time}`))
    const resources = { db: 1 }
    const retry = Schedule.intersect(Schedule.exponential(100), Schedule.recurs(4))
    const flaky = job("flaky", [], Effect.flatMap(note("flaky"), Effect.fail), { retry, resources })
    const other = job("other", [], note("other"), { resources })
    const fiber = yield* start(errorsOf(run([flaky, other], { resources })))
    yield* TestClock.adjust(1500)
    expect(yield* Fiber.join(fiber)).toEqual([6])
    expect(starts).toEqual(["flaky 0", "other 0", "flaky 100", "flaky 300", "flaky 700", "flaky 1500"])
  })

  test("feeds the schedule each error, and never a defect", function* ({ ran, job }) {
    const retry = Schedule.forever.pipe(Schedule.whileInput((n: number) => n < 3))
    expect(yield* errorsOf(run(job("a", [], () => Effect.fail(ran.length), { retry })))).toEqual([3])
    expect(yield* defectsOf(run(job("b", [], Effect.dieMessage("bug"), { retry })))).toEqual(["bug"])
    expect(ran).toEqual(["a", "a", "a", "b"])
  })

  test("fails with the job's own Cause, once the rest have stopped", function* ({ ran, job }) {
    const [error, defect] = [new Error("mine"), new Error("in a finalizer")]
    const body = Effect.ensuring(Effect.fail(error), Effect.die(defect))
    const cleanUp = Effect.map(Effect.yieldNow(), () => ran.push("cleaned up"))
    const slow = job("slow", [], Effect.ensuring(Effect.never, cleanUp))
    const bad = job("bad", [], Effect.zipRight(Effect.sleep(1), body))
    const fiber = yield* start(run([slow, bad, job("never")], { concurrency: 2 }))
    yield* TestClock.adjust(1)
    expect(yield* Fiber.await(fiber)).toEqual(yield* Effect.exit(body))
    expect(ran).toEqual(["slow", "bad", "cleaned up"])
  })

  test("a body that throws is a defect, and one that interrupts itself interrupts the run", function* ({
    job
  }) {
    const throws = job("a", [], () => JSON.parse("{"))
    expect(defectsIn(yield* Effect.exit(run(throws)))).toEqual([expect.any(SyntaxError)])
    const killed = Effect.withFiberRuntime((fiber) =>
      Effect.zipRight(Effect.forkDaemon(Fiber.interrupt(fiber)), Effect.never)
    )
    for (const body of [Effect.interrupt, killed]) {
      const jobs = [job("a", [], body, { retry: Schedule.forever }), job("b", [], Effect.never)]
      expect(Exit.isInterrupted(yield* Effect.exit(run(jobs, { concurrency: 2 })))).toBe(true)
    }
  })

  test("a body that gives no Effect is a defect that names the job", function* ({ job }) {
    for (const body of [async () => 1, () => undefined])
      expect(yield* defectsOf(run(job("a", [], body)))).toEqual(['The body of job "a" must return an Effect'])
  })

  test("takes a module's exports as a record", function* () {
    const exports = Object.create(null, { [Symbol.toStringTag]: { value: "Module" } })
    expect(yield* run(Object.assign(exports, { a: Job.make("a", Effect.succeed(1)) }))).toEqual({ a: 1 })
  })

  test("with keepGoing, finishes what it can and gives every failure, even equal ones", function* ({
    ran,
    job
  }) {
    const boom = Effect.fail("boom")
    const jobs = [job("behind", [job("a", [], boom)]), job("b", [], boom), job("d", [job("c")])]
    expect(yield* errorsOf(run(jobs, { keepGoing: true }))).toEqual(["boom", "boom"])
    expect(ran.sort()).toEqual(["a", "b", "c", "d"])
  })

  test("stops its jobs, and what they forked, when it is interrupted", function* ({ ran, job }) {
    const child = Effect.ensuring(
      Effect.never,
      Effect.sync(() => ran.push("stopped"))
    )
    yield* Fiber.interrupt(
      yield* start(run([job("a", [], Effect.zipRight(Effect.fork(child), Effect.never)), job("b")]))
    )
    expect(ran).toEqual(["a", "stopped"])
  })

  test("has told its sink, or else a provided one, of each job by the time that it ends", function* ({
    job
  }) {
    const told: Array<string> = []
    const sink = (event) => Effect.map(Effect.yieldNow(), () => told.push(label(event)))
    const provided = recordingSink()
    const target = job("b", [job("a")], Effect.fail("no"))
    yield* Effect.provide(Effect.exit(run(target, { sink })), provided.layer)
    expect(provided.events).toEqual([])
    yield* Effect.provide(Effect.exit(run(target)), provided.layer)
    const prefix = name === "Job.run" ? "" : "1/"
    const expected = ["Started a", "Done a", "Started b", "Failed b"].map(
      (line) => `Node${line.replace(" ", ` ${prefix}`)}`
    )
    for (const labels of [told, provided.events.map(label)])
      expect(labels.filter((line) => !/Added|Removed/.test(line))).toEqual(expected)
  })

  test("with telemetry, gives each attempt a span and log annotations", function* ({ job }) {
    const seen: Array<any> = []
    const body = Effect.gen(function* () {
      const [span, notes] = [yield* Effect.currentSpan, yield* Effect.logAnnotations]
      seen.push([span, Option.getOrUndefined(HashMap.get(notes, "task.id"))])
      if (seen.length === 1) yield* Effect.fail("once")
    })
    const target = job("a", [], body, { retry: Schedule.recurs(1) })
    yield* Effect.withSpan(run(target, { telemetry: true }), "request")
    yield* Effect.withSpan(run(target), "request")
    expect(seen.map(([span, id]) => [span.name, span.status.exit._tag, id])).toEqual([
      ["topoqueue.task", "Failure", "a"],
      ["topoqueue.task", "Success", "a"],
      ["request", "Success", undefined]
    ])
  })

  test("says what is wrong with its options, and runs nothing", function* ({ ran, job }) {
    const complaint = (options, runOptions?) =>
      Effect.map(defectsOf(run([job("fine"), job("a", [], Effect.void, options)], runOptions)), String)
    expect(yield* complaint({ resources: { gpu: 1 } })).toMatch(/a".*"gpu"/)
    expect(yield* complaint({ resources: { gpu: 2 } }, { resources: { gpu: 1 } })).toMatch(/a".*"gpu"/)
    expect(yield* complaint({ priority: NaN })).toMatch(/priority/)
    expect(yield* complaint({ fingerprint: Promise.resolve("1") })).toMatch(/fingerprint.*"a".*a string/)
    expect(yield* complaint({ retry: { times: 3 } })).toMatch(/retry.*"a".*a Schedule/)
    expect(yield* complaint({ schema: String })).toMatch(/schema.*"a".*a Schema/)
    expect(yield* complaint({}, { concurrency: 0 })).toMatch(/concurrency/)
    expect(yield* defectsOf(run({ a: job("a"), b: Effect.void }))).toEqual([
      'In the target, "b" is not a job'
    ])
    expect(yield* defectsOf(run(Effect.void))).toEqual([expect.stringMatching(/target must be a job/)])
    expect(ran).toEqual([])
  })

  it("works under runSync", () => {
    const { job } = recorder()
    expect(Effect.runSync(run(job("c", [job("a")], Job.need(job("b"))), { concurrency: 2 }) as never)).toBe(
      "b"
    )
  })
})

it("Job.make says what is wrong with its arguments", () => {
  const make: any = Job.make
  expect(() => make(Effect.void)).toThrow("the job's id")
  expect(() => make("a", () => Effect.void)).toThrow('Job "a" must have an Effect')
  expect(() => make("a", [undefined], () => Effect.void)).toThrow("item 0 is not a job")
})

it("Job.graph gives the declared jobs, for Diagram and Simulation", () => {
  const { ran, job } = recorder()
  const a = job("a", [], Job.need(job("found")), { cost: 2 })
  const gpu = (id) => job(id, [a], Effect.void, { cost: 3, resources: { gpu: 1 } })
  const graph = Job.graph({ b: gpu("b"), c: gpu("c"), again: gpu("b") })
  expect(graph.nodes.map(({ id, deps }) => [id, ...deps])).toEqual([["a"], ["b", "a"], ["c", "a"]])
  expect(Diagram.toMermaid(graph).match(/-->/g)).toHaveLength(2)
  const makespan = (gpu) => right(Simulation.run(graph, { concurrency: 2, resources: { gpu } })).makespan
  expect([makespan(1), makespan(2), ran]).toEqual([8, 5, []])
})
