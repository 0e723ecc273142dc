/** Effect 4's private fields, and the reuse of fibers that rests on them. These fail if Effect changes one. */
import { describe, expect, it } from "@effect/vitest"
import * as Internals from "@topoqueue/compat/FiberInternals"
import { Context, Effect, Fiber } from "effect4"
import { DAGQueue, Workers } from "topoqueue"
import { chain, independent } from "../support/queues.js"

it.effect("a fiber's private fields tell which children it has", () =>
  Effect.gen(function* () {
    const fiber = yield* Effect.fiber
    const look = () => [Internals.mayHaveChildren(fiber), Internals.childrenOf(fiber).map(({ id }) => id)]
    expect(look()).toEqual([false, []])
    const child = yield* Effect.forkChild(Effect.never)
    yield* Effect.forkDetach(Effect.void)
    expect(look()).toEqual([true, [child.id]])
    yield* Fiber.interrupt(child)
    expect(look()).toEqual([false, []])
  })
)

it.each(["_children", "_interruptedCause"])("without %s, making a queue dies with a message", (field) => {
  const renamed = Effect.map(Effect.fiber, (fiber) => delete fiber[field])
  expect(() => Effect.runSync(Effect.andThen(renamed, DAGQueue.make(chain(1))))).toThrow(
    `this version of Effect: its fibers have no ${field}`
  )
})

it("an effect's private fields give the function of Effect.sync, and of nothing else", () => {
  const body = () => Effect.void
  expect(Internals.syncBodyOf(Effect.sync(body))).toBe(body)
  for (const other of [Effect.succeed(body), Effect.suspend(body), Effect.asVoid(Effect.sync(body))])
    expect(Internals.syncBodyOf<unknown>(other)).toBeUndefined()
})

describe("each task starts as on a new fiber", () => {
  const Name = Context.Reference("test/Name", { defaultValue: () => "default" })

  const namesSeenBy = (meddle: Effect.Effect<unknown>) =>
    Effect.gen(function* () {
      const seen: Array<string> = []
      const handler = () =>
        Effect.andThen(
          Effect.map(Name, (name) => seen.push(name)),
          meddle
        )
      yield* Workers.run(yield* DAGQueue.make(chain(3)), handler)
      return [...seen, yield* Name]
    }).pipe(Effect.provideService(Name, "caller"))

  it.effect.each([
    ["provides", Effect.provideService(Effect.yieldNow, Name, "handler")],
    [
      "sets on its fiber",
      Effect.map(Effect.fiber, (fiber) => fiber.setContext(Context.add(fiber.context, Name, "handler")))
    ]
  ] as const)("with the caller's references, whatever a handler %s", ([, meddle]) =>
    Effect.gen(function* () {
      expect(yield* namesSeenBy(meddle)).toEqual(Array(4).fill("caller"))
    })
  )

  it.effect("uninterrupted, though the handler before it interrupted its own fiber", () =>
    Effect.gen(function* () {
      const queue = yield* DAGQueue.make(independent(3))
      const quit = Effect.andThen(
        Effect.map(Effect.fiber, (fiber) => fiber.interruptUnsafe()),
        Effect.never
      )
      yield* Effect.flip(Workers.run(queue, ({ id }) => (id === "n0" ? quit : Effect.yieldNow)))
      expect(yield* queue.stats).toMatchObject({ failed: 1, done: 2 })
    })
  )
})
