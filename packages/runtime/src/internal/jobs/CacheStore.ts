/** A result store, used as a cache of jobs. */
import { catchError } from "@topoqueue/compat/Effects"
import { shielded } from "@topoqueue/compat/Fibers"
import { quote } from "@topoqueue/core/Wording"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { ResultStoreError } from "../../Errors.js"
import type { ResultStore } from "../../ResultStore.js"
import { describeCause } from "../Causes.js"
import { isDamage } from "../codec/Damage.js"
import { IdLock, type IdLocks } from "../queue/IdLocks.js"
import { toStoreError } from "../queue/Results.js"
import { isSaved, type Saved } from "./CacheEntry.js"

/** A store that puts off its writes has this effect, which makes them, so that a run can report their failure. */
export const Flush: unique symbol = Symbol.for("topoqueue/Flush")

export const warnOfDamage = (id: string, why = ""): Effect.Effect<"damaged"> =>
  Effect.as(
    Effect.logWarning(`The cached result of job ${quote(id)} is damaged, so it runs again${why}`),
    "damaged"
  )

export class CacheStore {
  private lastSaved: string | undefined = undefined

  /** There are `locks` if several runs share it, since calls for one id must not overlap. */
  constructor(
    private readonly store: ResultStore<unknown> & { readonly [Flush]?: Effect.Effect<void, unknown> },
    private readonly locks: IdLocks | undefined
  ) {}

  load(id: string): Effect.Effect<Saved | "damaged" | undefined, ResultStoreError> {
    return Effect.matchEffect(
      this.inTurn(id, () => this.store.load(id)),
      {
        onSuccess: (saved): Effect.Effect<Saved | "damaged" | undefined> =>
          Option.isNone(saved) || isSaved(saved.value)
            ? Effect.succeed(Option.getOrUndefined(saved) as Saved | undefined)
            : warnOfDamage(id),
        onFailure: (cause): Effect.Effect<"damaged", ResultStoreError> => {
          const error = toStoreError(id, "load", cause)
          return isDamage(error) ? warnOfDamage(id, `. ${describeCause(cause)}`) : Effect.fail(error)
        }
      }
    )
  }

  /** How long the job took last time. Whatever is wrong with its entry is for its own load to report. */
  millisOf(id: string): Effect.Effect<number | undefined> {
    return Effect.match(
      this.inTurn(id, () => this.store.load(id)),
      {
        onFailure: () => undefined,
        onSuccess: (saved) => {
          const millis = (Option.getOrUndefined(saved) as Saved | null | undefined)?.millis
          return Number.isFinite(millis) && millis! >= 0 ? millis : undefined
        }
      }
    )
  }

  /** A write is never abandoned, since it might still land. */
  drop(id: string): Effect.Effect<void, ResultStoreError> {
    const invalidate = Effect.uninterruptible(shielded(this.inTurn(id, () => this.store.invalidate(id))))
    return Effect.mapError(invalidate, (error) => toStoreError(id, "invalidate", error))
  }

  /** Call it uninterruptibly. It fails as the store does. */
  save(id: string, saved: Saved): Effect.Effect<void, unknown> {
    this.lastSaved = id
    return shielded(this.inTurn(id, () => this.store.save(id, saved)))
  }

  flush(): Effect.Effect<void, ResultStoreError> {
    const id = this.lastSaved
    const flush = this.store[Flush]
    if (id === undefined || flush === undefined) return Effect.void
    return catchError(flush, (error) => Effect.fail(toStoreError(id, "save", error)))
  }

  private inTurn<A>(id: string, call: () => Effect.Effect<A, unknown>): Effect.Effect<A, unknown> {
    if (this.locks === undefined) return Effect.suspend(call)
    const lock = new IdLock(this.locks)
    return Effect.ensuring(
      Effect.suspend(() => Effect.flatMap(lock.acquire(id) ?? Effect.void, call)),
      Effect.sync(() => lock.release())
    )
  }
}
