/**
 * One seeded storm on a graph that grows: tasks `need` other nodes while the queue is changed, drained, aimed,
 * resized and resumed. Then the faults stop, the queue must finish by itself, and its nodes are checked.
 */
import { Deferred, Effect, Fiber, Layer, Option, Schedule, STM } from "effect"
import { DAGData, DAGQueue, type QueueEvent, QueuePolicy, Snapshot, type Task, Workers } from "topoqueue"
import { Invariants } from "topoqueue/testing"
import { dice as makeDice, gauge, openStore } from "../../support/queues.js"
import { BAD, type Call, fromScratch, leaf, nextJobs, programOf } from "./growingScenario.js"
import { faultsInWaits, overlapsIn } from "./rules.js"
import { capacities } from "./scenario.js"
import type { Outcome, Setup } from "./storm.js"
import { withVirtualTime } from "../../support/virtualTime.js"

const CONCURRENCY = 2
const CHANGES_PER_FIBER = 4

/** On Effect 3, a concurrent `Effect.all` never ends if it is interrupted before it has started its fibers. */
const together = <A, E>(effects: Array<Effect.Effect<A, E>>) =>
  Effect.acquireUseRelease(
    Effect.forEach(effects, (effect) => Effect.fork(Effect.interruptible(effect))),
    (fibers) => Effect.forEach(fibers, (fiber) => Fiber.join(fiber)),
    (fibers) => Fiber.interruptAll(fibers)
  )

export const growingStorm = (setup: Setup): Effect.Effect<Outcome> => {
  const dice = makeDice(setup.seed)
  const faults = new Set<string>()
  const seen = new Set<string>()
  const check = (holds: boolean, fault: string) => void (holds || faults.add(fault))
  const note = (what: string) => void seen.add(what)

  let isStormy = true
  let jobs = nextJobs(dice, [])
  let queue: DAGQueue.DAGQueue<number>

  const dawdle = Effect.suspend(() =>
    dice.chance(40) ? Effect.void : dice.chance(50) ? Effect.yieldNow() : Effect.sleep(1 + dice.below(3))
  )
  const mayFail = (what: string, percent: number) =>
    Effect.suspend(() => (isStormy && dice.chance(percent) ? (note(what), Effect.fail(what)) : Effect.void))

  // The queue

  const makeStore = () =>
    openStore((call) => Effect.zipRight(dawdle, mayFail(`${call} failed`, call === "invalidate" ? 0 : 3)))
  let store = setup.store === "default" ? undefined : makeStore()
  const options = {
    keepOpen: true,
    resources: capacities,
    earlyCutoff: dice.chance(70),
    policy: dice.pick([
      QueuePolicy.layerDefault,
      QueuePolicy.layerInheritedPriority,
      QueuePolicy.layerDepthFirst
    ])
  }
  const hasSink = dice.chance(60)
  const logs: Array<Array<QueueEvent.QueueEvent>> = []
  const makeSink = () => {
    const log = logs[logs.push([]) - 1]
    return (event: QueueEvent.QueueEvent) => (
      log.push(event),
      note(event._tag),
      dice.chance(10) ? dawdle : Effect.void
    )
  }
  const open = (resume?: Snapshot.Snapshot) =>
    DAGQueue.make(DAGData.make(jobs), { ...options, resume, sink: hasSink ? makeSink() : undefined }).pipe(
      Effect.provide(store?.layer ?? Layer.empty),
      Effect.map((made) => void (queue = made))
    )

  // The work

  /** Those that are at work, which a task that waits in `need` is not. */
  const active = new Set<Task<number>>()

  const latestRuns = new Map<string, Task<number>>()
  /** Released by someone else, perhaps while they waited, so that they have no units to go on with. */
  const released = new WeakSet<Task<number>>()

  const toil = (task: Task<number>, busy: ReturnType<typeof gauge>) =>
    Effect.acquireUseRelease(
      Effect.sync(() => {
        active.add(task)
        // Nothing stops a task of `withTask` whose run was superseded.
        if (setup.takers === "by hand") return
        for (const fault of overlapsIn([...active])) faults.add(fault)
        check(busy.now < CONCURRENCY, "too many tasks are at work at once")
      }),
      () => busy.around(Effect.ensuring(Effect.zipRight(dawdle, mayFail("task failed", 4)), dawdle)),
      () => Effect.sync(() => active.delete(task))
    )

  const ask = (task: Task<number>, call: Call) =>
    Effect.map(queue.need(task, call), (results) => [...results.values()]).pipe(
      Effect.catchAll((error) => {
        check(error._tag !== "InvalidGraph" && error._tag !== "UnknownNode", error.message)
        if (error._tag !== "NodeNotDone" || error.id !== BAD || error.cause !== BAD) return Effect.fail(error)
        return (note("failure caught"), Effect.succeed([BAD]))
      })
    )

  const work = (task: Task<number>, busy: ReturnType<typeof gauge>) =>
    Effect.gen(function* () {
      check(typeof task.payload === "number", `${task.id} ran without its payload`)
      latestRuns.set(task.id, task)
      if (task.id === BAD) return yield* Effect.fail(BAD)
      const inputs = yield* queue.inputs(task)
      const program = programOf(
        task,
        [...task.deps].sort().map((id) => inputs.get(id))
      )
      for (let step = program.next(); ;) {
        yield* toil(task, busy)
        if (step.done) return step.value
        const calls = step.value.map((call) => ask(task, call))
        const all = calls.length === 1 ? calls[0] : together(calls)
        if (isStormy && dice.chance(15)) {
          const timeUp = Effect.map(Effect.sleep(1 + dice.below(3)), () => note("call timed out"))
          yield* Effect.raceFirst(all, timeUp)
          if (!released.has(task)) yield* toil(task, busy)
        }
        if (dice.chance(10)) yield* queue.waitFor(task, dawdle)
        step = program.next((yield* dice.chance(10) ? queue.waitFor(task, all) : all).flat())
      }
    }).pipe(Effect.onInterrupt(() => (dice.chance(30) ? callFromFinalizer(task) : Effect.void)))

  const callFromFinalizer = (task: Task<number>) => {
    note("finalizer called")
    return Effect.exit(
      dice.pick([queue.waitFor(task, dawdle), queue.explain(task.id), queue.waitFor(task, queue.stats)])
    )
  }

  // The takers

  const groups = gauge()
  const runWorkers = Effect.suspend(() => {
    const busy = gauge()
    const until = Effect.map(Effect.sleep(dice.below(20)), () => note("drained"))
    return Workers.run(queue, (task) => work(task, busy), {
      concurrency: CONCURRENCY,
      failFast: dice.pick([false, false, true, "drain"] as const),
      until: isStormy && dice.chance(50) ? until : undefined,
      cascade: dice.chance(30),
      backoff: dice.chance(50) ? Schedule.exponential(2) : undefined,
      digest: dice.chance(90) ? String : undefined
    }).pipe(
      groups.around,
      Effect.catchAll(() => Effect.void),
      Effect.ensuring(Effect.sync(() => check(busy.now === 0, "a handler outlived its run"))),
      Effect.zipRight(Effect.sleep(1))
    )
  })

  /** A task that waits keeps its fiber, so each gets one of its own. */
  const takeByHand = Effect.gen(function* () {
    const taken = yield* Deferred.make<void>()
    const withTask = queue.withTask((task) =>
      Effect.zipRight(Deferred.succeed(taken, undefined), work(task, gauge()))
    )
    yield* Effect.fork(Effect.catchAll(withTask, () => Effect.void))
    yield* Deferred.await(taken)
  })

  const startTaker = Effect.forever(setup.takers === "workers" ? runWorkers : takeByHand).pipe(
    Effect.catchAllDefect((defect) => Effect.sync(() => faults.add(`a taker died: ${defect}`))),
    Effect.forkDaemon
  )
  const takers: Array<Fiber.Fiber<unknown>> = []
  const startTakers = Effect.map(Effect.replicateEffect(startTaker, 1 + dice.below(2)), (all) =>
    takers.push(...all)
  )
  const stopTakers = Effect.suspend(() => Fiber.interruptAll(takers.splice(0)))

  // The changes

  const someDeclared = () => dice.pick(jobs).id
  const withSomeId = (change: (id: string) => Effect.Effect<unknown, unknown>) => () =>
    Effect.flatMap(queue.ids(), (ids) => change(dice.pick(ids)))
  const graphLock = Effect.unsafeMakeSemaphore(1)
  const reshape = Effect.suspend(() => queue.mergeDag(DAGData.make((jobs = nextJobs(dice, jobs)))))

  const changes: ReadonlyArray<() => Effect.Effect<unknown, unknown>> = [
    withSomeId((id) => queue.invalidate(id)),
    withSomeId((id) => queue.invalidate([id, someDeclared()])),
    withSomeId((id) => queue.cancel(id, { cascade: dice.chance(50) })),
    withSomeId((id) => Effect.zipRight(queue.cancel(id), queue.invalidate(id))),
    withSomeId((id) => Effect.all([queue.explain(id), Effect.timeout(queue.awaitResult(id), 3)])),
    withSomeId((id) => {
      const task = latestRuns.get(id)
      return task ? (released.add(task), queue.release(task, { retryAfter: dice.below(3) })) : Effect.void
    }),
    () => queue.setTargets(dice.chance(30) ? undefined : [someDeclared(), someDeclared()]),
    () => {
      const pool = dice.pick(Object.keys(capacities))
      const shrink = queue.resize(pool, dice.below(capacities[pool]))
      return Effect.all([Effect.ignore(shrink), dawdle, dawdle, queue.resize(pool, capacities[pool])])
    },
    () => {
      const { id } = leaf(dice.below(4))
      return queue.forceDone(id, id)
    },
    () => graphLock.withPermits(1)(Effect.orDie(reshape))
  ]

  const replaceTaker = () =>
    Effect.gen(function* () {
      const stopping = takers.shift()!
      takers.push(yield* startTaker)
      yield* Fiber.interrupt(stopping)
      note("taker interrupted")
    })

  const meddle = (change: () => Effect.Effect<unknown, unknown>, times: number) =>
    Effect.replicateEffect(
      Effect.all([
        Effect.sleep(dice.below(8)),
        dawdle,
        Effect.catchAll(Effect.suspend(change), Effect.succeed)
      ]),
      times
    )

  /** As after a kill: what is left is the JSON, and what the store held at that moment. */
  const resume = Effect.gen(function* () {
    const { snapshot, saved } = yield* Effect.sync(() => ({
      snapshot: Effect.runSync(queue.snapshot),
      saved: new Map(store!.saved)
    }))
    const json = yield* Snapshot.toJson(snapshot)
    yield* stopTakers
    latestRuns.clear()
    store = makeStore()
    for (const [id, result] of saved) store.saved.set(id, result)
    yield* open(yield* Snapshot.fromJson(json))
    yield* startTakers
    note(`resumed from version ${snapshot.version}`)
  })

  // The checks

  /** A queue works differently once its state has been read, so only some storms read it as they go. */
  const readsState = dice.chance(30)
  const checkInvariants = () => {
    for (const fault of Invariants.check(Effect.runSync(STM.commit(queue.state)))) faults.add(fault)
  }

  const checkResults = (expected: Iterable<[string, string]>, mustBeDone: boolean) =>
    Effect.gen(function* () {
      for (const [id, value] of expected) {
        const { state } = yield* queue.node(id)
        check(!mustBeDone || state === (id === BAD ? "FAILED" : "DONE"), `${id} ended ${state}`)
        const result = Option.getOrUndefined(yield* queue.result(id))
        check(result === (state === "DONE" ? value : undefined), `${id} has ${result}, not ${value}`)
      }
    })

  const run = Effect.gen(function* () {
    yield* open()
    yield* startTakers
    // The second wave meets a finished graph, where there are results to go stale and to be reused.
    for (let wave = 0; wave < 2; wave++) {
      isStormy = true
      for (let gust = 0; gust < 2; gust++) {
        const changers = [0, 1].map(() => meddle(() => dice.pick(changes)(), CHANGES_PER_FIBER))
        yield* Effect.all([meddle(replaceTaker, 1), ...changers], { concurrency: "unbounded" })
        if (store !== undefined && dice.chance(40)) yield* resume
      }

      isStormy = false
      const expected = fromScratch(jobs)
      yield* queue.join
      yield* queue.setTargets(undefined)
      yield* queue.join
      yield* checkResults(
        jobs.map(({ id }) => [id, expected.get(id)!]),
        false
      )

      yield* queue.invalidate([...(yield* queue.ids("FAILED")), ...(yield* queue.ids("CANCELED"))])
      yield* queue.join
      for (const id of yield* queue.ids()) check(expected.has(id), `${id} is left over`)
      yield* checkResults(expected, true)
    }
    yield* stopTakers
    check(active.size === 0, "work is still going on")
    const workers = setup.takers === "workers" ? CONCURRENCY * groups.peak : Infinity
    for (const log of logs) for (const fault of faultsInWaits(log, workers)) faults.add(fault)
    checkInvariants()
  })

  return withVirtualTime(
    Effect.withMaxOpsBeforeYield(run, setup.maxOps),
    () => readsState && checkInvariants()
  ).pipe(
    Effect.catchAllCause((cause) => Effect.sync(() => faults.add(String(cause)))),
    Effect.map(() => ({ faults: [...faults], seen }))
  )
}
