/** Effect alone, on both majors. Neither limits how many nodes run at once, which spares them a semaphore. */
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type { Contender } from "../contender.js"
import { checked } from "./work.js"

export const cached: Contender = checked(({ ids, deps }, step) =>
  Effect.gen(function* () {
    const made = new Map<string, Effect.Effect<number>>()
    for (const [node, id] of ids.entries()) {
      const inputs = deps[node]!.map((dep) => made.get(dep)!)
      const all = Effect.all(inputs, { concurrency: "unbounded" })
      made.set(id, yield* Effect.cached(Effect.map(all, (results) => step(id, results))))
    }
    return yield* made.get(ids.at(-1)!)!
  }).pipe(Effect.runPromise)
)

/** Each node has a fiber already, so it can await its deps one by one. */
export const deferreds: Contender = checked(({ ids, deps }, step) =>
  Effect.gen(function* () {
    const results = new Map<string, Deferred.Deferred<number>>()
    for (const id of ids) results.set(id, yield* Deferred.make<number>())
    const resultOf = (id: string): Effect.Effect<number> => Deferred.await(results.get(id)!)
    const runNode = (id: string, node: number): Effect.Effect<unknown> =>
      Effect.flatMap(Effect.forEach(deps[node]!, resultOf), (inputs) =>
        Deferred.succeed(results.get(id)!, step(id, inputs))
      )
    yield* Effect.forEach(ids, runNode, { concurrency: "unbounded", discard: true })
    return yield* resultOf(ids.at(-1)!)
  }).pipe(Effect.runPromise)
)
