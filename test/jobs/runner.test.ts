/** What a runner adds to `Job.run`. */
import { expect, it } from "@effect/vitest"
import { Context, Effect, Exit, Fiber, HashMap, Option, Schedule, Schema, Scope, TestClock } from "effect"
import { Job } from "topoqueue"
import { gauge, isWaiting, label, recordingSink, settle, start } from "../support/queues.js"
import { Cached, defectsIn, defectsOf, errorsOf, openCache, recorder } from "./support.js"

const test = (title, body) => it.effect(title, () => Effect.scoped(Effect.gen(() => body(recorder()))))

const User = Context.GenericTag<string>("User")

test("calls have their own ids and services, but share the workers and pools", function* ({ job }) {
  for (const [resources, peak] of [
    [undefined, 3],
    [{ db: 1 }, 2]
  ]) {
    const runner = yield* Job.makeRunner({ concurrency: 3, resources: { db: 2 } })
    const inside = gauge()
    const found = job("found", [], inside.around(Effect.zipRight(Effect.sleep(1), User)), { resources })
    const call = (user) => Effect.provideService(runner.run(job("top", [], Job.need(found))), User, user)
    const fiber = yield* start(Effect.forEach([..."abcdef"], call, { concurrency: "unbounded" }))
    // The queue may pause for the event loop at any point, so no fixed number of turns would do.
    while (inside.now < peak) yield* settle
    while (yield* isWaiting(fiber)) yield* TestClock.adjust(1)
    expect([yield* Fiber.join(fiber), inside.peak]).toEqual([[..."abcdef"], peak])
  }
})

test("a job sees its caller's span, services and annotations, and not the maker's", function* ({ job }) {
  const as = (name) => (effect) =>
    effect.pipe(Effect.provideService(User, name), Effect.annotateLogs(name, true), Effect.withSpan(name))
  const runner = yield* as("maker")(Job.makeRunner())
  const look = Effect.all([
    Effect.map(Effect.option(Effect.currentSpan), (span) => Option.getOrUndefined(span)?.name),
    Effect.map(Effect.serviceOption(User), Option.getOrUndefined),
    Effect.map(Effect.logAnnotations, (all) => [...HashMap.keys(all)])
  ])
  expect(yield* as("caller")(runner.run(job("a", [], look)))).toEqual(["caller", "caller", ["caller"]])
  expect(yield* runner.run(job("a", [], look))).toEqual([undefined, undefined, []])
})

test("a call may set its own keepGoing and cache", function* ({ ran, job }) {
  const runner = yield* Job.makeRunner({ keepGoing: true })
  const bad = [job("a", [], Effect.fail("a")), job("b", [], Effect.fail("b"))]
  expect(yield* errorsOf(runner.run(bad))).toEqual(["a", "b"])
  expect(yield* errorsOf(runner.run(bad, { keepGoing: false }))).toEqual(["a"])
  const call = runner.run(job("c", [], undefined, { schema: Schema.String, fingerprint: "1" }), {
    cache: Cached
  })
  yield* openCache().provide(Effect.zip(call, call))
  expect(ran).toEqual(["a", "b", "a", "c"])
})

test("leaves no node behind and disturbs no other call, however a call ends", function* ({ job }) {
  const nodes = new Set<string>()
  const sink = ({ _tag, id }: any) =>
    Effect.sync(() => (_tag === "NodeAdded" ? nodes.add(id) : _tag === "NodeRemoved" && nodes.delete(id)))
  const runner = yield* Job.makeRunner({ concurrency: 2, sink })
  const bystander = yield* start(runner.run(job("top", [], Effect.as(Effect.sleep(1), "fine"))))
  const retry = Schedule.spaced("1 hour")
  const ends = [[Effect.void], [Effect.fail(1)], [Effect.die(1)], [Effect.never], [Effect.fail(1), { retry }]]
  for (const [end, options] of ends) {
    const last = job("last", [job("input")], end, options)
    for (const target of [last, job("top", [], Job.need(last)), job("top", [], runner.run(last))]) {
      yield* Fiber.interrupt(yield* start(runner.run(job("after", [target]))))
      yield* settle
      expect([...nodes]).toEqual(["1/top"])
    }
  }
  yield* TestClock.adjust(1)
  expect(yield* Fiber.join(bystander)).toBe("fine")
})

test("a call that is interrupted ends only once its jobs have", function* ({ job }) {
  const runner = yield* Job.makeRunner()
  const slowToStop = job("found", [], Effect.ensuring(Effect.never, Effect.sleep(1)))
  const stopping = yield* start(Fiber.interrupt(yield* start(runner.run(job("a", [], Job.need(slowToStop))))))
  expect(yield* isWaiting(stopping)).toBe(true)
  yield* TestClock.adjust(1)
  expect(yield* isWaiting(stopping)).toBe(false)
})

test("a job may call its own runner, on one worker and a pool of 1", function* ({ job }) {
  const resources = { db: 1 }
  const [runner, other] = [yield* Job.makeRunner({ resources }), yield* Job.makeRunner()]
  const inside = gauge()
  const work = inside.around(Effect.yieldNow())
  const tree = (depth) => {
    const call = () => runner.run(tree(depth - 1))
    const calls = () => [
      call(),
      Job.run(job("via a run", [], call())),
      other.run(job("via another", [], Effect.succeed(1)))
    ]
    const below =
      depth === 0 ? Effect.succeed([1]) : Effect.suspend(() => Effect.all(calls(), { concurrency: 3 }))
    const sum = Effect.map(below, (all) => all.reduce((a, b) => a + b))
    return job("tree", [], Effect.zipRight(work, Effect.zipLeft(sum, work)), { resources })
  }
  expect([yield* runner.run(tree(3)), inside.peak]).toEqual([15, 1])
  expect(yield* runner.run(job("a", [], other.run(job("b", [], runner.run(job("c"))))))).toBe("c")
  expect(yield* errorsOf(runner.run(job("a", [], runner.run(job("b", [], Effect.fail("no"))))))).toEqual([
    "no"
  ])
})

test("the sink and the policy hear only of jobs when a job calls its own runner", function* ({ job }) {
  const { events, layer } = recordingSink()
  const scored = new Set<string>()
  const policy = { score: ({ id }) => (scored.add(id), [0]) }
  const runner = yield* Effect.provide(Job.makeRunner({ policy, telemetry: true }), layer)
  const inner = job("inner", [], Effect.currentSpan)
  const span = yield* runner.run(job("outer", [], runner.run(inner)))
  const parent: any = Option.getOrThrow(span.parent)
  expect([span, parent].map(({ attributes }) => attributes.get("task.id"))).toEqual(["inner", "outer"])
  expect(events.map(label).filter((line) => !/ (1\/outer|2\/inner)$/.test(line))).toEqual([])
  expect(events.map(label)).toContain("NodeDone 1/outer")
  expect([...scored]).toEqual(["1/outer", "2/inner"])
})

test("closing the scope interrupts the calls in flight, and a later call is a defect", function* ({
  ran,
  job
}) {
  const scope = yield* Scope.make()
  const runner = yield* Scope.extend(Job.makeRunner(), scope)
  const forever = job(
    "forever",
    [],
    Effect.ensuring(
      Effect.never,
      Effect.sync(() => ran.push("stopped"))
    )
  )
  const retrying = job("retrying", [], Effect.fail(1), { retry: Schedule.spaced("1 hour") })
  const targets = [retrying, job("a", [], runner.run(job("b", [], Job.need(forever)))), job("queued")]
  const calls = yield* Effect.forEach(targets, (target) => start(runner.run(target)))
  yield* Scope.close(scope, Exit.void)
  expect(ran).toEqual(["retrying", "a", "b", "forever", "stopped"])
  for (const call of calls) expect(Exit.isInterrupted(yield* Fiber.await(call))).toBe(true)
  expect(yield* defectsOf(runner.run(job("late")))).toEqual([expect.stringContaining("has stopped")])
})

test("a policy that throws is a defect for the callers, and hangs none", function* ({ job }) {
  const policy = { score: ({ id }) => (id.endsWith("b") ? JSON.parse("{") : [0]) }
  const runner = yield* Job.makeRunner({ policy, concurrency: 2 })
  const waiting = yield* start(runner.run(job("waits", [], Effect.never)))
  for (const exit of [yield* Effect.exit(runner.run(job("b", [job("a")]))), yield* Fiber.await(waiting)])
    expect(defectsIn(exit)).toEqual([expect.any(SyntaxError)])
})
