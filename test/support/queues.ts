import { Clock, Effect, Either, Fiber, Layer, Option } from "effect"
import { DAGData, DAGQueue, EventSink, Node, type QueueEvent, ResultStore } from "topoqueue"
import { major } from "./major.js"

type Spec = Record<string, ReadonlyArray<string> | (Node.Options & { payload?: unknown })>

/** A graph by id. An array is short for `{ deps }`. */
export const dag = (spec: Spec): DAGData.DAGData<any> =>
  DAGData.make(
    Object.entries(spec).map(([id, options]) =>
      Node.make(id, Array.isArray(options) ? { deps: options } : (options as Node.Options))
    )
  )

export const queueOf = (spec: Spec, options: Omit<DAGQueue.Options, "resume"> = {}) =>
  DAGQueue.make(dag(spec), options)

export const chain = (length: number) =>
  DAGData.make(Array.from({ length }, (_, i) => Node.make(`n${i}`, { deps: i > 0 ? [`n${i - 1}`] : [] })))

export const independent = (length: number, options: Node.Options = {}) =>
  DAGData.make(Array.from({ length }, (_, i) => Node.make(`n${i}`, options)))

type Queue = DAGQueue.DAGQueue<any, any>

export const states = (queue: Queue) =>
  Effect.map(queue.visualizationSnapshot, ({ nodeStates }) => ({ ...nodeStates }))

export const stateOf = (queue: Queue, id: string) => Effect.map(queue.node(id), ({ state }) => state)

/** Takes all that can start now. */
export const takeAll = (queue: Queue) =>
  Effect.gen(function* () {
    const ids: Array<string> = []
    for (let task = yield* queue.pollReady; Option.isSome(task); task = yield* queue.pollReady)
      ids.push(task.value.id)
    return ids
  })

/** Runs one task at a time, with its id as its result, and gives the order. */
export const drain = (queue: Queue, digest?: (id: string) => string | undefined) =>
  Effect.gen(function* () {
    const ids: Array<string> = []
    for (let task = yield* queue.pollReady; Option.isSome(task); task = yield* queue.pollReady) {
      ids.push(task.value.id)
      yield* queue.markDone(task.value, task.value.id, { digest: digest?.(task.value.id) })
    }
    return ids
  })

/** On a busy machine, a timer fires before fibers that yield to the event loop have had all their turns. */
const whenQuiet = (then: () => void, turnsLeft = 10): unknown =>
  setImmediate(() =>
    turnsLeft > 0 && process.getActiveResourcesInfo().includes("Immediate")
      ? whenQuiet(then, turnsLeft - 1)
      : then()
  )

const turn = Effect.async<void>((resume) => void setTimeout(() => whenQuiet(() => resume(Effect.void))))

/** Lets all other fibers go as far as they can. No clock moves. */
export const settle = Effect.zipRight(turn, turn)

/** Forks, and lets the fiber run until it waits. */
export const start = <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.zipLeft(Effect.fork(effect), settle)

export const isWaiting = (fiber: Fiber.Fiber<unknown, unknown>) =>
  Effect.zipRight(settle, Effect.map(Fiber.poll(fiber), Option.isNone))

export const now = Clock.currentTimeMillis

export const right = <A, E>(either: Either.Either<A, E>) => Either.getOrThrowWith(either, (error) => error)

export const left = <A, E>(either: Either.Either<A, E>) => Either.getOrThrow(Either.flip(either))

/** The one reason in a cause. On Effect 3, such a cause is that reason. */
export const reasonOf = (cause: any) => (major === 4 && cause.reasons.length === 1 ? cause.reasons[0] : cause)

export const timeoutTag = major === 3 ? "TimeoutException" : "TimeoutError"

export const label = (event: QueueEvent.QueueEvent) =>
  "id" in event ? `${event._tag} ${event.id}` : event._tag

export const recordingSink = () => {
  const events: Array<QueueEvent.QueueEvent> = []
  return { events, layer: EventSink.layer((event) => Effect.sync(() => events.push(event))) }
}

type Call = "load" | "save" | "invalidate"

/** A store that can be looked into. `before` runs ahead of each call, to slow it down or fail it. */
export const openStore = (
  before: (call: Call, id: string, result?: unknown) => Effect.Effect<unknown, unknown> = () => Effect.void
) => {
  const saved = new Map<string, unknown>()
  const layer = Layer.succeed(ResultStore.ResultStore, {
    load: (id) =>
      Effect.map(before("load", id), () => (saved.has(id) ? Option.some(saved.get(id)) : Option.none())),
    save: (id, result) => Effect.map(before("save", id, result), () => void saved.set(id, result)),
    invalidate: (id) => Effect.map(before("invalidate", id), () => void saved.delete(id))
  })
  return { saved, layer }
}

/** Counts how many are inside at once. */
export const gauge = () => {
  const self = {
    now: 0,
    peak: 0,
    around: <A, E, R>(effect: Effect.Effect<A, E, R>, amount = 1) =>
      Effect.acquireUseRelease(
        Effect.sync(() => (self.peak = Math.max(self.peak, (self.now += amount)))),
        () => effect,
        () => Effect.sync(() => (self.now -= amount))
      )
  }
  return self
}

/** Seeded random choices, from a 32-bit counter and an integer hash. */
export const dice = (seed: number) => {
  let counter = Math.imul(seed + 1, 0x85ebca6b)
  const below = (limit: number) => {
    let x = (counter = (counter + 0x9e3779b9) | 0)
    x = Math.imul(x ^ (x >>> 16), 0x7feb352d)
    x = Math.imul(x ^ (x >>> 15), 0x846ca68b)
    return ((x ^ (x >>> 16)) >>> 0) % limit
  }
  return {
    below,
    chance: (percent: number) => below(100) < percent,
    pick: <A>(items: ReadonlyArray<A>) => items[below(items.length)]!
  }
}
