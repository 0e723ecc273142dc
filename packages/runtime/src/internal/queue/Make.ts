/** Puts a `DAGQueue` together. */
import { format, unwrapStream } from "@topoqueue/compat/Effects"
import { makeFork } from "@topoqueue/compat/Fibers"
import type { Key } from "@topoqueue/compat/Services"
import { makeFeed } from "@topoqueue/compat/Streams"
import { currentClock } from "@topoqueue/compat/Time"
import type { Task } from "@topoqueue/core/graph/Node"
import type { State } from "@topoqueue/core/state/State"
import * as Step from "@topoqueue/core/state/Step"
import { explain } from "@topoqueue/core/queries/Explain"
import * as Query from "@topoqueue/core/queries/Query"
import { snapshot } from "@topoqueue/core/queries/Snapshot"
import type { Refusal } from "@topoqueue/core/Refusal"
import * as Control from "@topoqueue/core/transitions/Control"
import { invalidate } from "@topoqueue/core/transitions/Invalidate"
import * as Reshape from "@topoqueue/core/transitions/Reshape"
import * as Runs from "@topoqueue/core/transitions/Runs"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Inspectable from "effect/Inspectable"
import * as Option from "effect/Option"
import { pipeArguments } from "effect/Pipeable"
import type { DAGData } from "../../DAGData.js"
import type { DecodeError, InvalidGraph, UnknownNode } from "../../Errors.js"
import { EventSink } from "../../EventSink.js"
import type { QueueEvent } from "../../QueueEvent.js"
import { QueuePolicy } from "../../QueuePolicy.js"
import { ResultStore } from "../../ResultStore.js"
import { lazyMember } from "../Lazy.js"
import * as operations from "../Operations.js"
import { type ErrorOf, type RefusalTag, toEffect } from "../Refusals.js"
import { Engine, type Listener } from "./Engine.js"
import { type DAGQueue, type MakeOptions, type TargetOptions, TypeId } from "./Interface.js"
import * as Needing from "./Needing.js"
import * as Reporting from "./Reporting.js"
import { Results } from "./Results.js"
import { StateRef } from "./StateRef.js"
import * as Taking from "./Taking.js"
import { getReadyWith } from "./TakingWith.js"
import { waitFor } from "./Waiting.js"

type Parts<P, A> = Reporting.Parts<P, A>

export const partsOf = <P, A>(queue: DAGQueue<P, A>): Parts<P, A> => queue[TypeId] as unknown as Parts<P, A>

const subscribe = <P>(engine: Engine<P>): DAGQueue<P>["subscribe"] =>
  Effect.flatMap(makeFeed<QueueEvent>(), ({ offer, end, stream }) => {
    const listener: Listener = ({ events }) => events.forEach(offer)
    const stop = (): Effect.Effect<unknown> => (engine.listeners.delete(listener), end)
    const start = Effect.sync(() => engine.listeners.add(listener))
    return Effect.as(Effect.acquireRelease(start, stop), stream)
  })

/** A Stream of Effect 4 starts in V8's old generation, where it would keep each small queue alive. */
const events = lazyMember((queue: DAGQueue) => unwrapStream(queue.subscribe))

export const assemble = <P, A>(parts: Parts<P, A>): DAGQueue<P, A> => {
  const { engine, results } = parts
  const { outbox, state, watchers } = engine

  /** A slow sink slows whoever makes events. */
  const paced = <B, E>(effect: Effect.Effect<B, E>): Effect.Effect<B, E> =>
    outbox === undefined
      ? effect
      : Effect.flatMap(effect, (value) =>
          outbox.isFull ? Effect.as(outbox.awaitRoom(), value) : Effect.succeed(value)
        )

  const commit = <B, Tag extends RefusalTag = never>(
    transition: Step.Transition<P, B, Tag>
  ): Effect.Effect<B, ErrorOf<Tag>> => paced(Reporting.commit(parts, transition))

  const read = <B, Tag extends RefusalTag = never>(
    query: (state: State<P>) => B | Refusal<Tag>
  ): Effect.Effect<B, ErrorOf<Tag>> => Effect.suspend(() => toEffect(query(engine.current)))

  const finish = engine.waiting(watchers.awaitFinish())
  // The sink may answer the last event with more work.
  const join: Effect.Effect<Query.Stats> =
    outbox === undefined
      ? finish
      : Effect.flatMap(Effect.andThen(finish, outbox.flush()), (isFlushed) =>
          isFlushed && Query.isFinished(engine.latest) ? Effect.succeed(Query.stats(engine.latest)) : join
        )

  const toJSON = (): unknown => ({ _id: "DAGQueue", stats: Query.stats(engine.latest) })

  const queue: Omit<DAGQueue<P, A>, "events"> = {
    getReady: Taking.getReady(engine),
    pollReady: Taking.pollReady(engine),
    getReadyWithin: (duration) => Taking.getReadyWithin(engine, duration),
    getReadyWith: (f) => getReadyWith(engine, f) as never,
    withTask: (f) => Taking.withTask(parts, f),

    // The public types know more than core's: that a report with a task is never refused.
    markDone: (ref: Runs.RunRef, result?: A, options?: operations.DoneOptions) =>
      paced(Reporting.markDone(parts, ref, result as A, options?.digest)) as never,
    markFailed: (run, options) => commit(operations.markFailed(run, options)) as never,
    release: (run, options) => commit(operations.release(run, options)) as never,
    need: (task, what) => Needing.need(parts, task, what),
    waitFor: (task, effect) => waitFor(engine, task, effect),
    forceDone: (id: string, result?: A) => paced(Reporting.forceDone(parts, id, result as A)),
    setTargets: (ids) => commit((draft) => Control.setTargets(draft, ids)),
    resize: (pool, capacity) => commit((draft) => Control.resize(draft, pool, capacity)),

    cancel: (ids, options) => commit(operations.cancel(ids, options)),
    invalidate: (ids) => commit((draft) => invalidate(draft, ids)),
    addNode: (node) => commit(operations.addNodes([node])),
    addNodes: (nodes, options) => commit(operations.addNodes(nodes, options)),
    validate: commit<void, "InvalidGraph">(Reshape.validate),
    removeNodes: (ids) => commit((draft) => Reshape.removeNodes(draft, ids)),
    mergeDag: (data, options) => commit(operations.mergeDag(data, options)),
    restore: (from, ...[options]) => commit(operations.restore(from, options)),
    close: commit(Runs.close),

    graphVersion: read((current) => current.graphVersion),
    stats: read(Query.stats),
    isFinished: read(Query.isFinished),
    node: (id) => read((current) => Query.node(current, id)),
    ids: (name) => read((current) => Query.ids(current, name)),
    explain: (id) => read((current) => explain({ ...current, now: engine.clock.now() }, id)),
    rebuildSet: (ids) => read((current) => Query.rebuildSet(current, ids)),
    snapshot: read(snapshot),
    visualizationSnapshot: read(Query.visualizationSnapshot),

    result: (id) =>
      Effect.andThen(
        read((current) => Query.node(current, id)),
        results.loadOne(id)
      ),
    inputs: (task) => results.load(task.deps, "runId" in task ? (task as Task<P>) : undefined),

    awaitNode: (id) => engine.waiting(watchers.awaitNode(id)),
    awaitResult: (id) => Needing.awaitResult(parts, id),
    join,
    state,
    subscribe: subscribe(engine),

    pipe() {
      // eslint-disable-next-line prefer-rest-params -- pipeArguments takes the arguments object
      return pipeArguments(this, arguments)
    },
    toJSON,
    toString: () => format(toJSON()),
    // Last, since V8 adds each member that follows a computed key by itself.
    [Inspectable.NodeInspectSymbol]: toJSON,
    [TypeId]: parts as never
  }
  return Object.defineProperty(queue, "events", events) as DAGQueue<P, A>
}

const provided = <I, S>(services: Context.Context<never>, key: Key<I, S>): S | undefined =>
  Option.getOrUndefined(Context.getOption(services, key))

/** Declared once, since each new `function*` that runs leaves V8 a class in the old generation, which keeps its closure alive. */
export const makeParts = Effect.fnUntraced(function* <P, A>(
  data: DAGData<P> | undefined,
  options: Omit<MakeOptions<never, A, P>, "results"> & Partial<TargetOptions>,
  store: ResultStore<A> | undefined
): Effect.fn.Return<Parts<P, A>, InvalidGraph | DecodeError | UnknownNode> {
  const services = yield* Effect.context<never>()
  const policy = options.policy ?? provided(services, QueuePolicy)
  const given = typeof options.sink === "function" ? { emit: options.sink } : options.sink
  const sink = given ?? provided(services, EventSink)

  const { resources, earlyCutoff, keepOpen } = options
  const empty = yield* toEffect(Step.initial<P>({ policy, resources, earlyCutoff, keepOpen }))
  const engine = new Engine(yield* StateRef.make(empty), yield* currentClock, yield* makeFork, sink)
  const parts = { engine, results: new Results<P, A>(() => engine.latest, store) }
  if (store !== undefined) engine.beforeFirstTask(() => parts.results.startWriting())
  yield* Reporting.commit(parts, operations.start(data, options))
  return parts
})

export const makeQueue = <P, A, I>(
  data: DAGData<P> | undefined,
  options: MakeOptions<I, A, P> & Partial<TargetOptions> = {}
): Effect.Effect<DAGQueue<P, A>, InvalidGraph | DecodeError | UnknownNode, I> => {
  const store: Effect.Effect<ResultStore<A> | undefined, never, I> =
    options.results ?? (Effect.map(Effect.serviceOption(ResultStore), Option.getOrUndefined) as never)
  return Effect.flatMap(store, (store) => Effect.map(makeParts(data, options, store), assemble))
}
