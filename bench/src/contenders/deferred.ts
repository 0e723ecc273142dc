import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import { type Contender, WORKERS } from "./contender.js"

/** Plain Effect: a fiber and a `Deferred` for each node, and a semaphore. It would hang on a cycle. */
export const deferred: Contender = ({ ids, deps }, visit) =>
  Effect.gen(function* () {
    const semaphore = yield* Effect.makeSemaphore(WORKERS)
    const done = new Map(
      yield* Effect.forEach(ids, (id) => Effect.map(Deferred.make<void>(), (made) => [id, made] as const))
    )
    const runNode = (id: string, node: number): Effect.Effect<unknown> =>
      Effect.forEach(deps[node]!, (dep) => Deferred.await(done.get(dep)!), { discard: true }).pipe(
        Effect.zipRight(semaphore.withPermits(1)(Effect.sync(() => visit(id)))),
        Effect.zipRight(Deferred.succeed(done.get(id)!, undefined))
      )
    yield* Effect.forEach(ids, runNode, { concurrency: "unbounded", discard: true })
  }).pipe(Effect.runPromise)
