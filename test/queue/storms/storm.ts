/**
 * One seeded storm: takers work on a queue while other fibers interrupt them and change the graph. Then
 * the faults stop, the queue must finish with nobody prodding it, and its results are checked.
 */
import { Effect, Fiber, Layer, Option, Schedule, STM } from "effect"
import {
  DAGData,
  DAGQueue,
  EventSink,
  type QueueEvent,
  QueuePolicy,
  QueueState,
  ResultStore,
  type Task,
  Transition,
  Workers
} from "topoqueue"
import { dice as makeDice, gauge } from "../../support/queues.js"
import { faultsIn, overlapsIn } from "./rules.js"
import { capacities, compute, fromScratch, nextJobs, randomJob, rankOf } from "./scenario.js"
import { withVirtualTime } from "../../support/virtualTime.js"

export interface Setup {
  readonly seed: number
  readonly takers: "workers" | "by hand"
  readonly store: "default" | "slow and failing"
  readonly maxOps: number
}

export interface Outcome {
  readonly faults: ReadonlyArray<string>
  /** What happened, to show that the storms reach it. */
  readonly seen: ReadonlySet<string>
}

const CONCURRENCY = 3
const CHANGES_PER_FIBER = 5

export const storm = (setup: Setup): Effect.Effect<Outcome> => {
  const dice = makeDice(setup.seed)
  const faults: Array<string> = []
  const seen = new Set<string>()
  const check = (holds: boolean, fault: string) => void (holds || faults.push(fault))
  const note = (what: string) => void seen.add(what)

  let isStormy = true
  let jobs = nextJobs(dice, [])
  let queue: DAGQueue.DAGQueue<number>

  const dawdle = Effect.suspend(() =>
    dice.chance(30)
      ? Effect.void
      : dice.chance(60)
        ? Effect.repeatN(Effect.yieldNow(), dice.below(4))
        : Effect.sleep(1 + dice.below(3))
  )
  const mayFail = (what: string, percent: number) =>
    Effect.suspend(() => (isStormy && dice.chance(percent) ? (note(what), Effect.fail(what)) : Effect.void))

  // The store and the sink

  const saved = new Map<string, unknown>()
  const inStore = new Set<string>()
  const storeCall = <A>(id: string, failure: Effect.Effect<void, string>, act: () => A) =>
    Effect.acquireUseRelease(
      Effect.sync(() => (check(!inStore.has(id), `store calls for ${id} overlap`), inStore.add(id))),
      () => dawdle.pipe(Effect.zipRight(failure), Effect.map(act), Effect.zipLeft(dawdle)),
      () => Effect.sync(() => inStore.delete(id))
    )
  const store = Layer.succeed(ResultStore.ResultStore, {
    load: (id) => storeCall(id, mayFail("load failed", 3), () => Option.fromNullable(saved.get(id))),
    save: (id, result) => storeCall(id, mayFail("save failed", 10), () => void saved.set(id, result)),
    invalidate: (id) => storeCall(id, Effect.void, () => void saved.delete(id))
  })

  const events: Array<QueueEvent.QueueEvent> = []
  const sink = EventSink.layer((event) =>
    Effect.sync(
      () => (events.push(event), note("willRetry" in event && event.willRetry ? "retry" : event._tag))
    ).pipe(
      Effect.zipRight(Effect.suspend(() => (dice.chance(20) ? dawdle : Effect.asVoid(queue.stats)))),
      Effect.zipRight(mayFail("sink failed", 5))
    )
  )

  // The work

  const active = new Set<Task<number>>()
  const children = gauge()
  const byRunId = new Map<number, Task<number>>()

  const work = (task: Task<number>) =>
    Effect.acquireUseRelease(
      Effect.sync(() => {
        check(!byRunId.has(task.runId), `run ${task.runId} was handed out twice`)
        byRunId.set(task.runId, task)
        active.add(task)
        // Nothing stops a hand-written taker whose run was superseded, so its events are checked instead.
        if (setup.takers === "workers") faults.push(...overlapsIn([...active]))
      }),
      () =>
        Effect.gen(function* () {
          if (dice.chance(10)) yield* Effect.fork(children.around(Effect.ensuring(Effect.never, dawdle)))
          yield* dawdle
          const inputs = yield* queue.inputs(task)
          yield* mayFail("task failed", 15)
          yield* Effect.orDie(mayFail("task died", 2))
          yield* dawdle
          return compute(task, inputs)
        }),
      () =>
        Effect.zipRight(
          dawdle,
          Effect.sync(() => active.delete(task))
        )
    )

  // The takers

  /** Those that would take a task at once if there were one. */
  const idleTakers = gauge()
  /** The runs of `Workers.run` that no failure halts. */
  const steadyRuns = gauge()
  const stoppingTakers = gauge()

  const runWorkers = Effect.suspend(() => {
    let handlers = 0
    const handler = (task: Task<number>) =>
      Effect.acquireUseRelease(
        Effect.sync(() => check(++handlers <= CONCURRENCY, "too many handlers at once")),
        () => work(task),
        () => Effect.sync(() => handlers--)
      )
    const failFast = dice.chance(20)
    return Workers.run(queue, handler, {
      concurrency: CONCURRENCY,
      failFast,
      cascade: dice.chance(30),
      backoff: dice.chance(50) ? Schedule.exponential(2) : undefined,
      digest: dice.chance(90) ? String : undefined,
      telemetry: dice.chance(10)
    }).pipe(
      (run) => steadyRuns.around(run, failFast ? 0 : 1),
      Effect.ensuring(Effect.sync(() => check(handlers === 0, "a handler outlived its run"))),
      Effect.ignore
    )
  })

  const report = (task: Task<number>, run: Effect.Effect<string, unknown>) =>
    run.pipe(
      Effect.flatMap((result) => queue.markDone(task, result, { digest: result })),
      Effect.catchAllDefect(Effect.fail),
      Effect.catchAll((error) =>
        queue.markFailed(task, { error, cascade: dice.chance(30), retryAfter: dice.below(4) })
      ),
      Effect.tap((counted) => counted || note("late report")),
      Effect.onInterrupt(() => queue.release(task))
    )

  const takeByHand = Effect.suspend((): Effect.Effect<unknown> => {
    if (dice.chance(25)) return Effect.catchAllDefect(Effect.ignore(queue.withTask(work)), Effect.succeed)
    return Effect.uninterruptibleMask((restore) => {
      const within = queue.getReadyWithin(1 + dice.below(6))
      // Where a fiber can yield between any two operations, no effect can both be interruptible and be sure
      // to hand over its value. That is what `withTask` is for.
      const waits = setup.maxOps < 100 ? [within] : [restore(within), Effect.option(restore(queue.getReady))]
      const take = dice.chance(25) ? queue.pollReady : idleTakers.around(dice.pick(waits))
      return Effect.flatMap(take, (task) =>
        Option.isSome(task) ? report(task.value, restore(work(task.value))) : restore(Effect.sleep(1))
      )
    })
  })

  let isClosed = false
  const taker = Effect.repeat(
    setup.takers === "workers" ? Effect.zipRight(runWorkers, Effect.sleep(1)) : takeByHand,
    {
      until: () => Effect.map(queue.isFinished, (isFinished) => isClosed && isFinished)
    }
  ).pipe(Effect.asVoid)
  const takerCount = setup.takers === "workers" ? 1 + dice.below(2) : 5

  // The changes

  const someId = () => `n${dice.below(14)}`
  const graphLock = Effect.unsafeMakeSemaphore(1)
  const reshape = (change: () => Effect.Effect<unknown, unknown>) =>
    graphLock.withPermits(1)(Effect.orDie(Effect.suspend(change)))

  const changes: ReadonlyArray<() => Effect.Effect<unknown, unknown>> = [
    () => queue.invalidate(someId()),
    () => queue.invalidate([someId(), someId()]),
    () => queue.cancel(someId(), { cascade: dice.chance(50) }),
    () => {
      const id = someId()
      return Effect.zipRight(queue.cancel(id), queue.invalidate(id))
    },
    () => queue.release(someId()),
    () => Effect.timeout(queue.awaitNode(someId()), 3),
    () => Effect.timeout(queue.join, 3),
    () => Effect.all([queue.explain(someId()), queue.result(someId())]),
    () => reshape(() => queue.mergeDag(DAGData.make((jobs = nextJobs(dice, jobs))))),
    () =>
      reshape(() => {
        const ids = jobs.map(({ id }) => id)
        const job = randomJob(dice, someId(), ids)
        jobs = [...jobs.filter(({ id }) => id !== job.id), job]
        if (ids.includes(job.id)) return queue.mergeDag(DAGData.make([job]), { prune: false })
        return dice.chance(50)
          ? queue.addNode(job)
          : Effect.all([queue.addNodes([job], { validate: false }), dawdle, queue.validate])
      }),
    () =>
      reshape(() => {
        const last = Math.max(...jobs.map(({ id }) => rankOf(id)))
        jobs = jobs.filter(({ id }) => rankOf(id) !== last)
        return last < 0 ? Effect.void : queue.removeNodes(`n${last}`)
      })
  ]

  const meddle = (change: () => Effect.Effect<unknown, unknown>) =>
    Effect.repeatN(Effect.all([dawdle, dawdle, Effect.ignore(Effect.suspend(change))]), CHANGES_PER_FIBER)

  // The checks

  /** A queue works differently once its state has been read, so only some storms read it. */
  const readsState = dice.chance(40)
  const oldStates: Array<readonly [QueueState.QueueState<number>, string]> = []
  const describe = (state: QueueState.QueueState<number>) =>
    JSON.stringify([QueueState.snapshot(state), QueueState.stats(state), Transition.getReady(state)])
  let doneAsWatched = 0
  const watchState = Effect.forever(
    Effect.suspend(() =>
      STM.retryUntil(queue.state, (state) => QueueState.stats(state).done !== doneAsWatched)
    ).pipe(
      Effect.map((state) => {
        doneAsWatched = QueueState.stats(state).done
        oldStates.push([state, describe(state)])
      })
    )
  )

  /** Called when every fiber is waiting, before time moves. */
  const checkNobodyOversleeps = () => {
    const { running, done } = Effect.runSync(queue.stats)
    check(!readsState || doneAsWatched === done, "a transaction on queue.state missed a commit")
    const hasFreeWorker =
      steadyRuns.now > 0 &&
      running + active.size + children.now < CONCURRENCY &&
      stoppingTakers.now + inStore.size === 0
    if (idleTakers.now === 0 && !hasFreeWorker) return
    note("idle takers checked")
    for (const id of Effect.runSync(queue.visualizationSnapshot).readyIds)
      check(Effect.runSync(queue.explain(id))._tag !== "Ready", `a taker sleeps while ${id} is ready`)
  }

  const checkResults = (mustBeDone: boolean) =>
    Effect.gen(function* () {
      const { total, done } = yield* queue.stats
      check(total === jobs.length, `there are ${total} nodes, not ${jobs.length}`)
      check(!mustBeDone || done === total, `${total - done} nodes never finished`)
      for (const [id, expected] of fromScratch(jobs)) {
        const result = Option.getOrUndefined(yield* queue.result(id))
        const isDone = (yield* queue.node(id)).state === "DONE"
        check(result === (isDone ? expected : undefined), `${id} has ${result}, not ${expected}`)
      }
    })

  const hasSink = dice.chance(75)
  const run = Effect.gen(function* () {
    queue = yield* DAGQueue.make(DAGData.make(jobs), {
      keepOpen: true,
      resources: capacities,
      earlyCutoff: dice.chance(70)
    }).pipe(
      Effect.provide(setup.store === "default" ? Layer.empty : store),
      Effect.provide(hasSink ? sink : Layer.empty),
      Effect.provide(
        dice.pick([QueuePolicy.layerDefault, QueuePolicy.layerCriticalPath, QueuePolicy.layerDepthFirst])
      )
    )
    if (readsState) yield* Effect.fork(watchState)
    const takers = yield* Effect.replicateEffect(Effect.fork(taker), takerCount)
    const replaceTaker = () =>
      Effect.gen(function* () {
        const i = dice.below(takerCount)
        yield* stoppingTakers.around(Fiber.interrupt(takers[i]!))
        takers[i] = yield* Effect.forkDaemon(taker)
        note("taker interrupted")
      })

    // The second wave meets a finished graph, where there are results to go stale and to be reused.
    for (let wave = 0; wave < 2; wave++) {
      isStormy = true
      const meddlers = [meddle(replaceTaker), ...Array(3).fill(meddle(() => dice.pick(changes)()))]
      yield* Effect.all(meddlers, { concurrency: "unbounded" })

      isStormy = false
      yield* queue.join
      yield* checkResults(false)

      const { nodeStates, nodeIds } = yield* queue.visualizationSnapshot
      yield* queue.invalidate(nodeIds.filter((id) => ["FAILED", "CANCELED"].includes(nodeStates[id]!)))
      yield* queue.join
      yield* checkResults(true)
    }

    yield* queue.close
    isClosed = true
    yield* Fiber.joinAll(takers)
    faults.push(...faultsIn(events, byRunId))
    for (const [state, then] of oldStates) check(describe(state) === then, "an old state has changed")
    check(active.size === 0, "work is still going on")
    if (setup.store !== "default") check(saved.size === jobs.length, "a stale result was left in the store")
  })

  return withVirtualTime(Effect.withMaxOpsBeforeYield(run, setup.maxOps), checkNobodyOversleeps).pipe(
    Effect.catchAllCause((cause) => Effect.sync(() => faults.push(String(cause)))),
    Effect.as({ faults, seen })
  )
}
