/** `Either`, under the names that it has in Effect 4. */
import type { Effect } from "effect/Effect"
import type { Either } from "effect/Either"

export type { Either as Result }
export { flatMap, left as fail, map, mapLeft as mapError, merge, right as succeed } from "effect/Either"

export const toEffect = <A, E>(result: Either<A, E>): Effect<A, E> => result
