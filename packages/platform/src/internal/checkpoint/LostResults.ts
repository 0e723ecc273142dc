/** Finding the results that a checkpoint counts on and a store no longer has. */
import { list, quote } from "@topoqueue/core/Wording"
import type { ResultStoreError } from "@topoqueue/runtime/Errors"
import { isDamage, toStoreError } from "@topoqueue/runtime/internal/Toolkit"
import type { ResultStore } from "@topoqueue/runtime/ResultStore"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"

const LOADS_AT_ONCE = 16

/** Those of `ids` whose result is missing or damaged. Damage is logged. */
export const findLostResults = <A>(
  store: ResultStore<A>,
  ids: ReadonlyArray<string>
): Effect.Effect<ReadonlyArray<string>, ResultStoreError> =>
  Effect.gen(function* () {
    const damage: Array<ResultStoreError> = []
    const isLost = (id: string): Effect.Effect<boolean, ResultStoreError> =>
      store.load(id).pipe(
        Effect.mapBoth({
          onSuccess: Option.isNone,
          onFailure: (cause) => toStoreError(id, "load", cause)
        }),
        Effect.catchIf(isDamage, (error) =>
          Effect.as(
            Effect.sync(() => damage.push(error)),
            true
          )
        )
      )
    const lost = yield* Effect.forEach(ids, isLost, { concurrency: LOADS_AT_ONCE })
    if (damage[0] !== undefined) {
      const nodes = list(damage, ({ id }) => quote(id), ", ", 5)
      yield* Effect.logWarning(`Damaged results, whose nodes will run again: ${nodes}. ${damage[0].message}`)
    }
    return ids.filter((_, i) => lost[i])
  })
