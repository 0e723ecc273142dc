/** What a queue promises. */
import type { DurationInput } from "@topoqueue/compat/Time"
import type { Key } from "@topoqueue/compat/Services"
import type { Committed, Transaction } from "@topoqueue/compat/Transactions"
import type { Effect } from "effect/Effect"
import type { Inspectable } from "effect/Inspectable"
import type { Option } from "effect/Option"
import type { Pipeable } from "effect/Pipeable"
import type { Scope } from "effect/Scope"
import type { Stream } from "effect/Stream"
import type { Invariant } from "effect/Types"
import type { DAGData } from "../../DAGData.js"
import type {
  DecodeError,
  InvalidGraph,
  InvalidTransition,
  NodeNotDone,
  QueueFinished,
  ResultStoreError,
  UnknownNode
} from "../../Errors.js"
import type { EventSink } from "../../EventSink.js"
import type { Node, Task } from "../../Node.js"
import type { QueueEvent } from "../../QueueEvent.js"
import type { QueuePolicy } from "../../QueuePolicy.js"
import type { Explanation, QueueState, Rules, Stats } from "../../QueueState.js"
import type { ResultStore } from "../../ResultStore.js"
import type { Snapshot } from "../../Snapshot.js"
import type { State } from "../../State.js"
import type {
  AddOptions,
  CancelOptions,
  DoneOptions,
  FailOptions,
  Ids,
  MergeOptions,
  MergeResult,
  ReleaseOptions,
  ReportError,
  RestoreArguments,
  RunRef
} from "../../Transition.js"
import type { VisualizationSnapshot } from "../../VisualizationSnapshot.js"

export const TypeId: unique symbol = Symbol.for("topoqueue/DAGQueue")

/** A queue of nodes with payloads `P` and results `A`. Its graph is always valid. */
export interface DAGQueue<in out P = unknown, in out A = unknown> extends Pipeable, Inspectable {
  readonly [TypeId]: { readonly _P: Invariant<P>; readonly _A: Invariant<A> }

  /**
   * The best READY node becomes RUNNING. Suspends while one may yet come, and takes nothing if it is
   * interrupted then. You must report the task; `withTask` and `Workers.run` do that for you.
   *
   * @example
   * const task = yield* queue.getReady
   * yield* queue.markDone(task, task.payload.length)
   */
  readonly getReady: Effect<Task<P>, QueueFinished>
  /** `getReady` without waiting. */
  readonly pollReady: Effect<Option<Task<P>>>
  /**
   * `getReady` within a time. `None` on a time-out, which never loses a task, and when finished.
   *
   * @example
   * const maybeTask = yield* queue.getReadyWithin("5 seconds")
   */
  readonly getReadyWithin: (duration: DurationInput) => Effect<Option<Task<P>>>
  /**
   * Takes a task if, and only if, the transaction that `f` makes of the next node commits. If that retries, this waits
   * for a change to the queue or to what it read. If it fails or is interrupted, nothing is taken or written.
   *
   * @example
   * const { task, value } = yield* queue.getReadyWith(() => queue.state)
   */
  readonly getReadyWith: <B, E = never, R = never>(
    f: (node: Node<P>) => Transaction<B, E, R>
  ) => Effect<{ readonly task: Task<P>; readonly value: B }, E | QueueFinished, Committed<R>>
  /**
   * Takes a task and runs `f`. Success marks it done, a failure or defect failed, and interruption releases it.
   *
   * @example
   * const size = yield* queue.withTask((task) => Effect.succeed(task.payload.length))
   */
  readonly withTask: <B extends A, E, R>(
    f: (task: Task<P>) => Effect<B, E, R>
  ) => Effect<B, E | QueueFinished | ResultStoreError, R>

  /**
   * Saves the result; then the node is DONE, and dependents with nothing left to wait for are READY. If the
   * save fails the node stays RUNNING. Gives `false` if the run was superseded or already reported.
   *
   * @example
   * const counted = yield* queue.markDone(task, 42)
   */
  readonly markDone: <Ref extends RunRef>(
    run: Ref,
    ...outcome: undefined extends A ? [result?: A, options?: DoneOptions] : [result: A, options?: DoneOptions]
  ) => Effect<boolean, ReportError<Ref> | ResultStoreError>
  /**
   * Counts an attempt. The node is READY again if it has a retry left, and otherwise FAILED. `false` if late.
   *
   * @example
   * yield* queue.markFailed(task, { error: new Error("busy"), retryAfter: "5 seconds" })
   */
  readonly markFailed: <Ref extends RunRef>(
    run: Ref,
    options?: FailOptions
  ) => Effect<boolean, ReportError<Ref>>
  /**
   * Hands a run back: the node is READY again, with no attempt counted. `false` if late.
   *
   * @example
   * yield* queue.release(task, { retryAfter: "1 minute" })
   */
  readonly release: <Ref extends RunRef>(
    run: Ref,
    options?: ReleaseOptions
  ) => Effect<boolean, ReportError<Ref>>

  /**
   * From inside a task, waits for other nodes and gives their results, in the order asked. A `Node` that the graph
   * does not have is added. While it waits, the task holds no worker and no units of a pool.
   *
   * @example
   * const results = yield* queue.need(task, Node.make("header", { payload: "util.h" }))
   * const size = results.get("header")
   */
  readonly need: (
    task: Task<unknown>,
    what: string | Node<P> | Iterable<string | Node<P>>
  ) => Effect<
    ReadonlyMap<string, A>,
    NodeNotDone | InvalidGraph | UnknownNode | InvalidTransition | ResultStoreError
  >
  /**
   * From inside a task, runs `effect` while the task holds no worker and no units of a pool. It is for a rate limiter,
   * an approval or a long sleep.
   *
   * @example
   * yield* queue.waitFor(task, Effect.sleep("1 hour"))
   */
  readonly waitFor: <B, E, R>(task: Task<unknown>, effect: Effect<B, E, R>) => Effect<B, E, R>

  /**
   * Saves the result, and makes a node whose deps are DONE itself DONE, without running it.
   *
   * @example
   * yield* queue.forceDone("download", 1024)
   */
  readonly forceDone: (
    id: string,
    ...result: undefined extends A ? [result?: A] : [result: A]
  ) => Effect<void, UnknownNode | InvalidTransition | ResultStoreError>
  /**
   * From now on only these nodes, and what they wait for, start and are counted. With `undefined`, all are.
   *
   * @example
   * yield* queue.setTargets(["test", "lint"])
   */
  readonly setTargets: (ids: Ids | undefined) => Effect<void, UnknownNode>
  /**
   * Changes a pool's capacity for the next start. A node that no longer fits waits until it does.
   *
   * @example
   * yield* queue.resize("cpu", 8)
   */
  readonly resize: (pool: string, capacity: number) => Effect<void, InvalidGraph>

  /**
   * PENDING, READY, DIRTY and RUNNING nodes become CANCELED at once. Gives their ids.
   *
   * @example
   * const canceled = yield* queue.cancel("deploy", { cascade: true })
   */
  readonly cancel: (ids: Ids, options?: CancelOptions) => Effect<ReadonlyArray<string>, UnknownNode>
  /**
   * These nodes and all downstream run again, with attempts back at 0; this is also how to try a FAILED
   * node again. The outcome of one that is RUNNING will be dropped. Gives their ids in dependency order.
   *
   * @example
   * const toRunAgain = yield* queue.invalidate("compile")
   */
  readonly invalidate: (ids: Ids) => Effect<ReadonlyArray<string>, UnknownNode>
  /** What `invalidate` would reach, in dependency order. Changes nothing. */
  readonly rebuildSet: (ids: Ids) => Effect<ReadonlyArray<string>, UnknownNode>

  /**
   * Adds a node, also while workers run.
   *
   * @example
   * yield* queue.addNode(Node.make("docs", { deps: ["compile"], payload: "docs/" }))
   */
  readonly addNode: (node: Node<P>) => Effect<void, InvalidGraph>
  /**
   * Adds all of the nodes or none. Their deps may be in the graph or anywhere in the batch.
   *
   * @example
   * yield* queue.addNodes(["a.c", "b.c"].map((file) => Node.make(file, { payload: file })))
   */
  readonly addNodes: (nodes: Iterable<Node<P>>, options?: AddOptions) => Effect<void, InvalidGraph>
  /** Admits all staged nodes, or fails and leaves them staged. */
  readonly validate: Effect<void, InvalidGraph>
  /**
   * Removes nodes, unless one that stays waits for them. An id that is staged is only unstaged.
   *
   * @example
   * yield* queue.removeNodes(["docs"])
   */
  readonly removeNodes: (ids: Ids) => Effect<void, UnknownNode | InvalidGraph>
  /**
   * Makes the graph equal to `data`, matching by id. A change of `deps`, `after`, `priority` or
   * `fingerprint` invalidates the node; other fields are just updated.
   *
   * @example
   * const changes = yield* queue.mergeDag(yield* DAGFile.read("graph.json", { payload: Schema.String }))
   */
  readonly mergeDag: (data: DAGData<P>, options?: MergeOptions) => Effect<MergeResult, InvalidGraph>
  /** Goes up by one with each add, remove or merge that changed something. */
  readonly graphVersion: Effect<number>

  /**
   * The counts, in constant time.
   *
   * @example
   * const { done, total } = yield* queue.stats
   */
  readonly stats: Effect<Stats>
  /** A node, with its present state and attempts. */
  readonly node: (id: string) => Effect<Node<P>, UnknownNode>
  /** The ids of all nodes, or of those in one state, in the order that they were added. */
  readonly ids: (state?: State) => Effect<ReadonlyArray<string>>
  /**
   * Why a node is not running, down to the root cause.
   *
   * @example
   * yield* Console.log(yield* queue.explain("publish"))
   */
  readonly explain: (id: string) => Effect<Explanation, UnknownNode>
  /**
   * Waits until a node is DONE, FAILED, CANCELED or stuck behind such a node. Fails if it is removed.
   *
   * @example
   * const { state } = yield* queue.awaitNode("test")
   */
  readonly awaitNode: (id: string) => Effect<Node<P>, UnknownNode>
  /**
   * Waits as `awaitNode` does, and gives the node's result.
   *
   * @example
   * const size = yield* queue.awaitResult("bundle")
   */
  readonly awaitResult: (id: string) => Effect<A, NodeNotDone | UnknownNode | ResultStoreError>
  /** Whether nothing is READY, RUNNING, staged or waiting to retry. New work revives a finished queue. */
  readonly isFinished: Effect<boolean>
  /**
   * Waits until the queue is finished and the sink has had every event.
   *
   * @example
   * const { done, failed } = yield* queue.join
   */
  readonly join: Effect<Stats>
  /** Ends `keepOpen`: from now on, takers stop when the work does. */
  readonly close: Effect<void>

  /** The graph and its progress, without payloads or results. */
  readonly snapshot: Effect<Snapshot>
  /**
   * Replaces graph and progress. RUNNING comes back as READY. Payloads come from this queue, else from `payload`.
   *
   * @example
   * const before = yield* queue.snapshot
   * yield* queue.restore(before, { payload: (id) => `${id}.txt` })
   */
  readonly restore: (
    snapshot: Snapshot,
    ...options: RestoreArguments<P>
  ) => Effect<void, DecodeError | InvalidGraph>
  /** A picture of the queue, for drawing. */
  readonly visualizationSnapshot: Effect<VisualizationSnapshot>

  /**
   * The result of a DONE node. Fails if the store has lost it.
   *
   * @example
   * const size = Option.getOrElse(yield* queue.result("bundle"), () => 0)
   */
  readonly result: (id: string) => Effect<Option<A>, UnknownNode | ResultStoreError>
  /**
   * The results of the task's `deps`, by id and in that order. Fails if the store has lost one. After a resume with no
   * store, reading a result from before it throws that error.
   *
   * @example
   * yield* Workers.run(queue, (task) =>
   *   Effect.map(queue.inputs(task), (inputs) => [...inputs.values()].reduce((a, b) => a + b, 1))
   * )
   */
  readonly inputs: (task: Node<unknown>) => Effect<ReadonlyMap<string, A>, ResultStoreError>

  /** The current immutable state, in constant time. */
  readonly state: Transaction<QueueState<P>>
  /** The events from when the stream starts. It never ends, and buffers what is not yet read. */
  readonly events: Stream<QueueEvent>
  /**
   * A stream of every event from when this returns until the scope closes. Then it ends.
   *
   * @example
   * const events = yield* queue.subscribe
   * yield* Effect.forkScoped(Stream.runForEach(events, (event) => Effect.log(event._tag)))
   */
  readonly subscribe: Effect<Stream<QueueEvent>, never, Scope>
}

/** How a queue is made. */
export interface Options<I = never, A = unknown, P = unknown> extends Rules {
  /** The tag of a typed store, which the queue then requires. */
  readonly results?: Key<I, ResultStore<A>> | undefined
  /** Restores this snapshot, and then merges the data into it. */
  readonly resume?: Snapshot | undefined
  /** Wins over the one that a Layer provides. */
  readonly policy?: QueuePolicy<P> | undefined
  /** Wins over the one that a Layer provides. */
  readonly sink?: EventSink | EventSink["emit"] | undefined
}

/** `Options`, and the one that gives payloads. Without that, `Options` of no payload in particular fit every queue. */
export interface MakeOptions<I, A, P> extends Options<I, A, NoInfer<P>> {
  /** With `resume` and no data, gives each node's payload. */
  readonly payload?: ((id: string) => P) | undefined
}

/** The option of `make` that can name an unknown node. */
export type TargetOptions = {
  /** Only these nodes, and what they wait for, start. */
  readonly targets: Ids | undefined
}
