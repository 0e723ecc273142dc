/** Calls a store, and says which call went wrong and how. */
import { catchCause } from "@topoqueue/compat/Effects"
import { quote } from "@topoqueue/core/Wording"
import { ResultStoreError } from "@topoqueue/runtime/Errors"
import type { ResultStore } from "@topoqueue/runtime/ResultStore"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Inspectable from "effect/Inspectable"
import * as Option from "effect/Option"

type Check = Effect.Effect<void, unknown>

export interface Probe<A> {
  readonly service: ResultStore<A>
  readonly save: (id: string, result: A) => Check
  readonly invalidate: (id: string) => Check
  readonly holds: (id: string, result: A) => Check
  readonly lacks: (id: string) => Check
  readonly compare: (id: string, loaded: Option.Option<A>, expected: Option.Option<A>) => Check
}

const MAX_SHOWN = 60

const show = (result: Option.Option<unknown>): string =>
  Option.isNone(result)
    ? "None"
    : `Some(${Inspectable.toStringUnknown(result.value, 0)?.slice(0, MAX_SHOWN)})`

export const probe = <A>(service: ResultStore<A>, equals: (loaded: A, saved: A) => boolean): Probe<A> => {
  const call = <B>(
    operation: ResultStoreError["operation"],
    id: string,
    effect: () => Effect.Effect<B, unknown>
  ): Effect.Effect<B, ResultStoreError> =>
    catchCause(Effect.suspend(effect), (cause) =>
      Effect.fail(new ResultStoreError({ id, operation, cause: Cause.squash(cause) }))
    )

  const compare: Probe<A>["compare"] = (id, loaded, expected) => {
    if (!Option.isOption(loaded)) return Effect.fail(new Error(`load(${quote(id)}) did not give an Option`))
    const isRight =
      Option.isSome(loaded) && Option.isSome(expected)
        ? equals(loaded.value, expected.value)
        : loaded._tag === expected._tag
    return isRight
      ? Effect.void
      : Effect.fail(new Error(`load(${quote(id)}) gave ${show(loaded)}, not ${show(expected)}`))
  }

  const loads = (id: string, expected: Option.Option<A>): Check =>
    Effect.flatMap(
      call("load", id, () => service.load(id)),
      (loaded) => compare(id, loaded, expected)
    )

  return {
    service,
    compare,
    save: (id, result) => call("save", id, () => service.save(id, result)),
    invalidate: (id) => call("invalidate", id, () => service.invalidate(id)),
    holds: (id, result) => loads(id, Option.some(result)),
    lacks: (id) => loads(id, Option.none())
  }
}
