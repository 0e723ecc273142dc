/** `Job.watch`: one open queue, on which each target has a round of its own. */
import { captureServices, catchCause, unwrapStream } from "@topoqueue/compat/Effects"
import { isStream, switchMap } from "@topoqueue/compat/Streams"
import type { Task } from "@topoqueue/core/graph/Node"
import { runOf } from "@topoqueue/core/transitions/Runs"
import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Stream from "effect/Stream"
import { toLimit } from "../../Concurrency.js"
import { IdLock, IdLocks } from "../../queue/IdLocks.js"
import { Signal } from "../../Signal.js"
import { CacheStore } from "../CacheStore.js"
import { currentJob, Execution, type JobEntry, type JobParts, type Settings } from "../Execution.js"
import { checkRunOptions, type RunOptions } from "../Options.js"
import { makeQueue, telemetryFor, work } from "../Running.js"
import { Instances } from "./Instances.js"
import { Keeping } from "./Keeping.js"
import { Round } from "./Round.js"

type Step<A = void> = Effect.Effect<A, never, unknown>
type Outcome = Exit.Exit<unknown, unknown>

class Watch {
  /** Once the workers have stopped. */
  end: { readonly defect: Cause<never> | undefined } | undefined = undefined
  readonly change = new Signal()
  private readonly instances = new Instances()
  /** Those that still have nodes. */
  private readonly rounds = new Map<Execution, Round>()
  private readonly turns = new IdLocks()
  private count = 0

  constructor(
    private readonly parts: JobParts,
    private readonly settings: Omit<Settings, "prefix" | "rank" | "spares">,
    private readonly drains: boolean
  ) {}

  perform(task: Task<JobEntry>): Step<unknown> {
    return new Keeping(task, this.rounds.get(task.payload.owner)!, this.instances).perform()
  }

  stopped(defect: Cause<never> | undefined): void {
    this.end = { defect }
    this.change.notify()
  }

  /** Gives no outcome if the workers stop first. Interrupting it is what overtakes its target. */
  settle(target: unknown): Step<Array<Outcome>> {
    const turn = new IdLock(this.turns)
    const settle = Effect.suspend(() => {
      const round = new Round(++this.count, this.instances)
      const spares = (entry: JobEntry): boolean =>
        (this.drains && round.execution.isRunning(entry)) || round.spares(entry)
      round.execution = new Execution(target, {
        ...this.settings,
        prefix: `${round.number}/`,
        rank: 0,
        spares
      })
      round.execution.parts = this.parts
      return Effect.acquireUseRelease(
        Effect.sync(() => this.rounds.set(round.execution, round)),
        () => Effect.gen(() => this.play(round)),
        () => Effect.gen(() => this.retire(round))
      )
    })
    const inTurn = Effect.flatMap(
      Effect.suspend(() => turn.acquire("") ?? Effect.void),
      () => settle
    )
    const outcomes = catchCause(
      Effect.ensuring(
        inTurn,
        Effect.sync(() => turn.release())
      ),
      (cause) => Effect.succeed([Exit.failCause(cause)])
    )
    return Effect.flatMap(outcomes, (all) =>
      this.end?.defect ? Effect.failCause(this.end.defect) : Effect.succeed(all)
    )
  }

  /** Once the workers have stopped. */
  close(): Step {
    return Effect.andThen(
      this.instances.discard(this.instances.byId.values()),
      Effect.suspend(() => this.dismissRounds())
    )
  }

  private *play(round: Round): Effect.fn.Return<Array<Outcome>, never, unknown> {
    const { execution } = round
    yield* round.sortOut()
    yield* Effect.uninterruptible(this.dismissRounds())
    yield* execution.learnCosts(round.queued) ?? Effect.void
    const admit = Effect.orDie(execution.queue.addNodes(round.queued.map((entry) => entry.toNode())))
    yield* Effect.uninterruptible(Effect.map(admit, () => (round.isAdmitted = true)))
    const settled = execution.awaitNodes(round.queued)
    const failed = Effect.flatMap(execution.awaitFatal(), (entry) => execution.awaitNodes([entry]))
    const drained = this.drains ? Effect.andThen(failed, this.awaitDrain(round)) : failed
    const stopped = this.change.until(() => this.end !== undefined)
    yield* Effect.raceFirst(Effect.raceFirst(settled, drained), stopped)
    if (!execution.hasOutcome) return []
    yield* this.parts.engine.outbox?.flush() ?? Effect.void
    // A found job is wanted until it is known that nothing needs it.
    const { byId } = this.instances
    yield* this.instances.discard([...byId.values()].filter(({ wantedBy }) => wantedBy !== round.number))
    return [yield* Effect.exit(execution.outcome)]
  }

  /** As for `Job.run`, a drain does not wait for a job that waits. */
  private awaitDrain({ handlers, change }: Round): Effect.Effect<void> {
    const { engine } = this.parts
    const listener = (): void => change.notify()
    return Effect.acquireUseRelease(
      Effect.sync(() => engine.listeners.add(listener)),
      () => change.until(() => [...handlers.values()].every((task) => runOf(engine.latest, task)?.isWaiting)),
      () => Effect.sync(() => engine.listeners.delete(listener))
    )
  }

  /** What is running, and could be kept, goes on. */
  private *retire(round: Round): Effect.fn.Return<void, never, unknown> {
    const { execution } = round
    round.isOver = true
    for (const instance of this.instances.byId.values())
      if (instance.entry?.owner === execution && !round.spares(instance.entry)) this.instances.stop(instance)
    execution.cancel(round.queued.filter((entry) => !round.spares(entry)))
    yield* round.change.until(() => [...round.handlers.keys()].every((entry) => round.spares(entry)))
    yield* execution.tellTheRest((entry) => !round.spares(entry))
    yield* this.dismissRounds()
  }

  /** Removes the nodes of the rounds that have nothing left running. */
  private dismissRounds(): Step {
    const isIdle = (round: Round): boolean =>
      round.isOver && round.handlers.size === 0 && !round.queued.some((entry) => round.spares(entry))
    const dismiss = (round: Round): Step => {
      const { execution, queued } = round
      this.rounds.delete(execution)
      const ids = round.isAdmitted ? queued.map(({ nodeId }) => nodeId) : []
      return Effect.andThen(Effect.orDie(execution.queue.removeNodes(ids)), execution.tellTheRest())
    }
    return Effect.forEach([...this.rounds.values()].filter(isIdle), dismiss, { discard: true })
  }
}

const open = Effect.fnUntraced(function* (
  options: RunOptions<unknown, unknown, unknown>
): Effect.fn.Return<Watch, never, unknown> {
  checkRunOptions(options)
  toLimit(options.concurrency)
  if (options.freeResults)
    throw new TypeError("Job.watch cannot take freeResults: it keeps results for the next target")
  const { cache, onProgress, keepGoing = false, learnCosts: learnsCosts = false } = options
  const parts = yield* makeQueue([], options, true)
  const settings = {
    keepGoing,
    freesResults: false,
    onProgress,
    cache: cache && { store: new CacheStore(yield* cache, new IdLocks()), flights: undefined, learnsCosts },
    services: yield* captureServices<never>(),
    outer: yield* currentJob,
    around: options.telemetry ? telemetryFor(() => parts) : undefined
  }
  const watch = new Watch(parts, settings, options.failFast === "drain")
  yield* Effect.addFinalizer(() => watch.close())
  const workers = work(
    parts,
    (task) => watch.perform(task),
    options,
    (defect) => Effect.sync(() => watch.stopped(defect))
  )
  yield* Effect.forkScoped(Effect.interruptible(catchCause(workers, () => Effect.void)))
  return watch
})

export const watch = (
  targets: Stream.Stream<unknown, unknown, unknown>,
  options: RunOptions<unknown, unknown, unknown> = {}
): Stream.Stream<Outcome, unknown, unknown> =>
  unwrapStream(
    Effect.map(open(options), (watch) => {
      if (!isStream(targets))
        throw new TypeError("The first argument of Job.watch must be a Stream of targets")
      const stopped = Effect.flatMap(
        watch.change.until(() => watch.end !== undefined),
        () => (watch.end!.defect ? Effect.failCause(watch.end!.defect) : Effect.void)
      )
      return switchMap(Stream.interruptWhen(targets, stopped), (target) =>
        Stream.fromIterableEffect(watch.settle(target))
      )
    })
  )
