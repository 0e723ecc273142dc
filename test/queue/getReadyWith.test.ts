import { expect, it } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import * as V from "effect"
import { DAGData, DAGQueue, Node } from "topoqueue"
import { defectsOf } from "../jobs/support.js"
import { logsOf } from "../support/logs.js"
import { major } from "../support/major.js"
import { dice as makeDice, now, queueOf, states } from "../support/queues.js"
import { add, tx } from "../support/transactions.js"
import { launch, withVirtualTime } from "../support/virtualTime.js"
import { timed } from "./needSupport.js"

function* budgeted(spec, amount: number, options = {}) {
  const queue = yield* queueOf(spec, options)
  const budget = yield* tx.makeRef(amount)
  const take: Effect.Effect<any, any> = queue.getReadyWith(({ cost }) => add(budget, -cost))
  return { queue, budget, take }
}

timed("it takes the best node, and gives the transaction's value", function* () {
  const { queue, take } = yield* budgeted({ a: { cost: 1 }, b: { cost: 3, priority: 1 } }, 10)
  expect(yield* take).toMatchObject({ task: { id: "b", state: "RUNNING" }, value: 7 })
  expect(yield* states(queue)).toEqual({ a: "READY", b: "RUNNING" })
})

timed("a retry writes nothing, and waits for what it read", function* () {
  const { queue, budget, take } = yield* budgeted({ a: { cost: 5 } }, 3)
  const taker = yield* launch(take)
  yield* launch(tx.commit(add(budget, 1)))
  expect([(yield* Fiber.poll(taker))._tag === "None", yield* tx.get(budget), yield* states(queue)]).toEqual([
    true,
    4,
    { a: "READY" }
  ])
  yield* tx.commit(add(budget, 2))
  expect(yield* Fiber.join(taker)).toMatchObject({ task: { id: "a" }, value: 1 })
})

timed("a retry waits for a change to the queue too", function* () {
  const { queue, take } = yield* budgeted({ dear: { cost: 5 } }, 3)
  const taker = yield* launch(take)
  yield* queue.addNode(Node.make("cheap", { cost: 1, priority: 1 }))
  expect((yield* Fiber.join(taker)).task.id).toBe("cheap")
  const last = yield* launch(Effect.flip(take))
  yield* queue.cancel(["dear", "cheap"])
  expect((yield* Fiber.join(last))._tag).toBe("QueueFinished")
})

timed("and for a retry delay to end", function* () {
  const { queue, take } = yield* budgeted({ dear: { cost: 5 }, cheap: { cost: 1, priority: 1 } }, 3)
  yield* queue.release(yield* queue.getReady, { retryAfter: 50 })
  expect([(yield* take).task.id, yield* now]).toEqual(["cheap", 50])
})

timed("a taker that retries keeps no task from another", function* () {
  const { queue, take } = yield* budgeted({}, 0, { keepOpen: true })
  yield* launch(take)
  const other = yield* launch(queue.getReady)
  yield* queue.addNode(Node.make("a", { cost: 1 }))
  expect((yield* Fiber.join(other)).id).toBe("a")
})

timed("a failure, a throw or an interrupt takes nothing and writes nothing", function* () {
  const { queue, budget, take } = yield* budgeted({ a: { cost: 5 } }, 3)
  const thenDo = (f) => queue.getReadyWith(() => tx.flatMap(add(budget, -1), f))
  expect(yield* Effect.flip(thenDo(() => tx.fail("no")))).toBe("no")
  expect(yield* defectsOf(thenDo(() => JSON.parse("{")))).toHaveLength(1)
  yield* Fiber.interrupt(yield* launch(take))
  expect([yield* tx.get(budget), yield* states(queue)]).toEqual([3, { a: "READY" }])
})

if (major === 3)
  timed("a retry waits for a TQueue, which changes in place", function* () {
    const queue = yield* queueOf({ a: [] })
    const tokens = yield* V.TQueue.unbounded()
    const taker = yield* launch(queue.getReadyWith(() => V.TQueue.take(tokens)))
    yield* V.TQueue.offer(tokens, "token")
    expect((yield* Fiber.join(taker)).value).toBe("token")
  })

if (major === 4) {
  const retriedOnce = (take) =>
    Effect.gen(function* () {
      const gate = yield* tx.makeRef(0)
      const fiber = yield* launch(tx.commit(Effect.zipRight(take, add(gate, -2))))
      for (let i = 0; i < 2; i++) yield* launch(tx.commit(add(gate, 1)))
      yield* Fiber.join(fiber)
    })

  for (const how of ["getReady", "pollReady"])
    timed(`${how} in a transaction that retries gets one warning`, function* () {
      const queue = yield* queueOf({ a: [], b: [], c: [], d: [] })
      expect(yield* logsOf(tx.commit(queue[how]))).toEqual([])
      expect(yield* logsOf(retriedOnce(queue[how]))).toEqual([expect.stringContaining("getReadyWith")])
    })

  timed("it cannot be part of another transaction", function* () {
    const { queue, take } = yield* budgeted({ a: [] }, 3)
    expect(yield* defectsOf(tx.commit(take))).toEqual([expect.stringContaining("a transaction of its own")])
    expect(yield* states(queue)).toEqual({ a: "READY" })
  })
}

const storm = (seed: number) =>
  Effect.gen(function* () {
    const dice = makeDice(seed)
    const nodes = Array.from({ length: 60 }, (_, i) =>
      Node.make(`n${i}`, {
        cost: 1 + dice.below(4),
        priority: dice.below(3),
        deps: i > 5 && dice.chance(50) ? [`n${dice.below(i)}`] : [],
        resources: dice.chance(30) ? { gpu: 1 } : {}
      })
    )
    const started: Array<string> = []
    const sink = (event) => Effect.sync(() => void (event._tag === "NodeStarted" && started.push(event.id)))
    const queue = yield* DAGQueue.make(DAGData.make(nodes), { resources: { gpu: 2 }, sink, keepOpen: true })
    const [budget, debits] = [yield* tx.makeRef(6), yield* tx.makeRef([])]
    const dawdle = Effect.suspend(() =>
      dice.chance(60) ? Effect.repeatN(Effect.yieldNow(), dice.below(4)) : Effect.sleep(1)
    )
    const debit = ({ id, cost }) =>
      tx.flatMap(tx.get(debits), (ids) =>
        tx.flatMap(tx.set(debits, [...ids, id]), () =>
          tx.flatMap(major === 4 && dice.chance(30) ? dawdle : tx.succeed(0), () =>
            dice.chance(5) ? tx.fail("refused") : add(budget, -cost)
          )
        )
      )
    const delivered: Array<string> = []
    const serve = ({ task }, restore) => {
      delivered.push(task.id)
      return restore(Effect.zipRight(dawdle, queue.markDone(task, undefined))).pipe(
        Effect.onInterrupt(() => queue.release(task, { retryAfter: dice.below(3) })),
        Effect.ensuring(tx.commit(add(budget, task.cost)))
      )
    }
    const taker = Effect.forever(
      Effect.uninterruptibleMask((restore) =>
        Effect.ignore(Effect.flatMap(restore(queue.getReadyWith(debit)), (taken) => serve(taken, restore)))
      )
    )
    const takers = yield* Effect.replicateEffect(Effect.fork(taker), 8)
    for (let i = 0; i < 80; i++) {
      yield* dawdle
      const [which, id] = [dice.below(8), `n${dice.below(60)}`]
      if (dice.chance(30)) yield* Effect.zipRight(queue.cancel(id), queue.invalidate(id))
      else takers[which] = yield* Effect.zipRight(Fiber.interrupt(takers[which]), Effect.fork(taker))
    }
    expect((yield* queue.join).done).toBe(60)
    for (const each of takers) yield* Fiber.interrupt(each)
    expect([yield* tx.get(debits), yield* tx.get(budget)]).toEqual([started, 6])
    expect(delivered).toEqual(started)
  })

it.effect.each([2048, 100])(
  "in a storm, each debit is for one task taken (%i operations between yields)",
  (maxOps) =>
    Effect.gen(function* () {
      for (let seed = 0; seed < 6; seed++)
        yield* withVirtualTime(Effect.withMaxOpsBeforeYield(storm(seed), maxOps))
    })
)
