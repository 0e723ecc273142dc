/** The outcome of every operation on a node `x` in every state, through the queue and through `Transition`. */
import { describe, expect, it } from "@effect/vitest"
import { Effect, Either, Option } from "effect"
import { DAGData, type DAGQueue, Node, QueueState, type Task, Transition } from "topoqueue"
import { dag, left, queueOf, right, stateOf } from "../support/queues.js"

// A state is the one that x ends in, and a final ! means that the report gave `false`. "refused" is an
// InvalidTransition. x depends on `up`, which is RUNNING in the columns PENDING and DIRTY, and else DONE.
// "superseded" is RUNNING and then invalidated. "delayed" is PENDING until a retry.
// prettier-ignore
const table = `
                  | PENDING   READY     RUNNING   DONE      DIRTY     FAILED    CANCELED   superseded  delayed
getReady          | PENDING   RUNNING   RUNNING   DONE      DIRTY     FAILED    CANCELED   RUNNING     PENDING
markDone id       | refused   refused   DONE      refused   refused   refused   refused    READY!      refused
markDone task     | PENDING!  READY!    DONE      DONE!     DIRTY!    FAILED!   CANCELED!  READY!      PENDING!
markFailed id     | refused   refused   READY     refused   refused   refused   refused    READY!      refused
markFailed task   | PENDING!  READY!    READY     DONE!     DIRTY!    FAILED!   CANCELED!  READY!      PENDING!
fail for good     | PENDING!  READY!    FAILED    DONE!     DIRTY!    FAILED!   CANCELED!  READY!      PENDING!
fail with delay   | PENDING!  READY!    PENDING   DONE!     DIRTY!    FAILED!   CANCELED!  READY!      PENDING!
release id        | refused   refused   READY     refused   refused   refused   refused    READY!      refused
release task      | PENDING!  READY!    READY     DONE!     DIRTY!    FAILED!   CANCELED!  READY!      PENDING!
cancel            | CANCELED  CANCELED  CANCELED  DONE      CANCELED  FAILED    CANCELED   CANCELED    CANCELED
cascade from up   | CANCELED  CANCELED  CANCELED  DONE      CANCELED  FAILED    CANCELED   CANCELED    CANCELED
invalidate        | PENDING   READY     RUNNING   READY     DIRTY     READY     READY      RUNNING     READY
invalidate up     | PENDING   PENDING   RUNNING   DIRTY     DIRTY     PENDING   PENDING    RUNNING     PENDING
add a dependent   | PENDING   READY     RUNNING   DONE      DIRTY     FAILED    CANCELED   RUNNING     PENDING
stage, validate   | PENDING   READY     RUNNING   DONE      DIRTY     FAILED    CANCELED   RUNNING     PENDING
removeNodes       | gone      gone      gone      gone      gone      gone      gone       gone        gone
merge without     | gone      gone      gone      gone      gone      gone      gone       gone        gone
merge payload     | PENDING   READY     RUNNING   DONE      DIRTY     FAILED    CANCELED   RUNNING     PENDING
merge priority    | PENDING   READY     RUNNING   READY     DIRTY     READY     READY      RUNNING     READY
merge new dep     | PENDING   PENDING   RUNNING   DIRTY     DIRTY     PENDING   PENDING    RUNNING     PENDING
restore           | PENDING   READY     READY     DONE      DIRTY     FAILED    CANCELED   READY       PENDING
close             | PENDING   READY     RUNNING   DONE      DIRTY     FAILED    CANCELED   RUNNING     PENDING
`

const x = { deps: ["up"], maxRetries: 5 }

/** From x RUNNING to the state of each column. */
const arrangements: Record<string, (queue: DAGQueue.DAGQueue) => Array<Effect.Effect<unknown, unknown>>> = {
  PENDING: (queue) => [queue.release("x"), queue.invalidate("up"), queue.getReady],
  READY: (queue) => [queue.release("x")],
  RUNNING: () => [],
  DONE: (queue) => [queue.markDone("x")],
  DIRTY: (queue) => [queue.markDone("x"), queue.invalidate("up"), queue.getReady],
  FAILED: (queue) => [queue.markFailed("x", { retry: false })],
  CANCELED: (queue) => [queue.cancel("x")],
  superseded: (queue) => [queue.invalidate("x")],
  delayed: (queue) => [queue.markFailed("x", { retryAfter: "1 hour" })]
}

const dependent = Node.make("y", { deps: ["x"] })

/** Each is a list of calls: a name that the queue and `Transition` share, and its arguments. */
const operations = (task: Task<unknown>, snapshot: unknown): Record<string, Array<[string, ...any]>> => ({
  getReady: [["getReady"]],
  "markDone id": [["markDone", "x"]],
  "markDone task": [["markDone", task]],
  "markFailed id": [["markFailed", "x"]],
  "markFailed task": [["markFailed", task]],
  "fail for good": [["markFailed", task, { retry: false }]],
  "fail with delay": [["markFailed", task, { retryAfter: 1 }]],
  "release id": [["release", "x"]],
  "release task": [["release", task]],
  cancel: [["cancel", "x"]],
  "cascade from up": [["cancel", "up", { cascade: true }]],
  invalidate: [["invalidate", "x"]],
  "invalidate up": [["invalidate", "up"]],
  "add a dependent": [["addNode", dependent]],
  "stage, validate": [["addNodes", [dependent], { validate: false }], ["validate"]],
  removeNodes: [["removeNodes", "x"]],
  "merge without": [["mergeDag", DAGData.make([Node.make("up")])]],
  "merge payload": [["mergeDag", dag({ up: [], x: { ...x, payload: 1 } })]],
  "merge priority": [["mergeDag", dag({ up: [], x: { ...x, priority: 1 } })]],
  "merge new dep": [["mergeDag", dag({ up: [], new: [], x: { ...x, deps: ["up", "new"] } })]],
  restore: [["restore", snapshot]],
  close: [["close"]]
})

const describeOutcome = (state: QueueState.QueueState<any>, outcome: Either.Either<unknown, any>) => {
  if (Either.isLeft(outcome))
    return left(outcome)._tag === "InvalidTransition" ? "refused" : left(outcome)._tag
  const name = Either.match(QueueState.node(state, "x"), { onLeft: () => "gone", onRight: (n) => n.state })
  return right(outcome) === false ? `${name}!` : name
}

const applyPure = (state: QueueState.QueueState<any>, [name, ...args]: [string, ...any]) => {
  const outcome = (Transition as any)[name](state, ...args)
  return Option.isOption(outcome) ? Either.right(Option.getOrElse(outcome, () => ({ state }))) : outcome
}

const applyToQueue = (queue: any, [name, ...args]: [string, ...any]): Effect.Effect<unknown, any> =>
  name === "getReady" ? queue.pollReady : args.length === 0 ? queue[name] : queue[name](...args)

const [[, columns], ...rows] = table
  .trimEnd()
  .split("\n")
  .slice(1)
  .map((line) => line.split("|").map((part) => part.trim()))
  .map(([name, cells]) => [name, cells.split(/ +/)] as const)

describe.each(rows)("%s", (operation, outcomes) => {
  for (const [i, column] of columns.entries()) {
    it.effect(`on ${column} gives ${outcomes[i]}`, () =>
      Effect.gen(function* () {
        const queue = yield* queueOf({ up: [], x })
        yield* queue.markDone(yield* queue.getReady)
        const task = yield* queue.getReady
        yield* Effect.all(arrangements[column](queue))
        const start = { superseded: "RUNNING", delayed: "PENDING" }[column] ?? column
        expect(yield* stateOf(queue, "x")).toBe(start)
        const before = yield* queue.snapshot

        let state = yield* queue.state
        let pure: Either.Either<unknown, any> = Either.void
        let real: Either.Either<unknown, any> = Either.void
        for (const call of operations(task, before)[operation]) {
          pure = Either.map(applyPure(state, call), (next: any) => ((state = next.state), next.value))
          real = yield* Effect.either(applyToQueue(queue, call))
        }

        expect(describeOutcome(yield* queue.state, real)).toBe(outcomes[i])
        expect(describeOutcome(state, pure)).toBe(outcomes[i])
        expect(QueueState.snapshot(state)).toEqual(yield* queue.snapshot)
        if (Either.isLeft(real)) {
          expect(left(real)).toMatchObject({ id: "x", state: start, operation: operation.split(" ")[0] })
          expect(left(real).message).toMatch(new RegExp(`"x".*${start}`))
          expect(yield* queue.snapshot).toEqual(before)
        }
      })
    )
  }
})
