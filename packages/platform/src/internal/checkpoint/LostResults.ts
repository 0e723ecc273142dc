/** Finding the results that a checkpoint counts on and a store no longer has. */
import { isSchemaError } from "@topoqueue/compat/Parsing"
import { list, quote } from "@topoqueue/core/Wording"
import { ResultStoreError } from "@topoqueue/effect/Errors"
import type { ResultStore } from "@topoqueue/effect/ResultStore"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"

const LOADS_AT_ONCE = 16

/** A rerun mends damage. It does not mend a store that is out of reach, whose results may all be there. */
const isDamage = ({ cause }: ResultStoreError): boolean =>
  Predicate.isTagged(cause, "DecodeError") || isSchemaError(cause)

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
          onFailure: (cause) =>
            cause instanceof ResultStoreError ? cause : new ResultStoreError({ id, operation: "load", cause })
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
