/** Skipping a job whose result a store has, for the same fingerprint and the same inputs. */
import { catchError } from "@topoqueue/compat/Effects"
import { shielded } from "@topoqueue/compat/Fibers"
import { encodeEffect } from "@topoqueue/compat/Parsing"
import { quote } from "@topoqueue/core/Wording"
import type { Fault } from "@topoqueue/formats/json/Fault"
import { isRecord } from "@topoqueue/formats/json/Values"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import { EncodeError, type ResultStoreError } from "../../Errors.js"
import type { ResultStore } from "../../ResultStore.js"
import { describeCause } from "../Causes.js"
import { isDamage } from "../codec/Damage.js"
import { fitsInHeap, TOO_LARGE } from "../codec/Heap.js"
import { failWithFault } from "../codec/Payloads.js"
import { readBack, type ResultText, toResultText } from "../codec/ResultText.js"
import { sha256 } from "../Hashing.js"
import { IdLock, type IdLocks } from "../queue/IdLocks.js"
import { toStoreError } from "../queue/Results.js"
import type { Entry } from "./Plan.js"

type AnyEntry = Entry<unknown>

/** What the store holds under a job's id. `result` is encoded, and left out if that gives `undefined`. */
interface Saved {
  readonly version: 1
  /** The hash of the fingerprint and of the inputs' digests. */
  readonly key: string
  readonly digest: string
  readonly result?: unknown
}

const isSaved = (value: unknown): value is Saved =>
  isRecord(value) && value.version === 1 && typeof value.key === "string" && typeof value.digest === "string"

/** The digest is the hash of this text. So whatever a job or the store is given is read from it. */
const textOf = (encoded: unknown): Effect.Effect<ResultText, Fault> => toResultText({ result: encoded }, 1)

/** None if the job cannot be skipped. */
const keyOf = ({ job, inputs }: AnyEntry): Effect.Effect<string | undefined> => {
  const { fingerprint } = job.options
  if (fingerprint === undefined || inputs.some(({ digest }) => digest === undefined))
    return Effect.succeed(undefined)
  const { shape } = job.inputs
  const named = inputs.map(
    (input, i) => [typeof shape === "string" ? i : shape[i]!, input.job.id, input.digest] as const
  )
  if (typeof shape !== "string") named.sort(([a], [b]) => (a < b ? -1 : 1))
  return sha256(JSON.stringify([fingerprint, named]))
}

const toEncodeError = ({ path, reason }: Fault): EncodeError => new EncodeError({ path, reason })

const encode = ({ job }: AnyEntry, result: unknown): Effect.Effect<ResultText, EncodeError> =>
  encodeEffect(job.options.schema!)(result).pipe(
    catchError((issue) => failWithFault(issue, "result")),
    Effect.flatMap(textOf),
    Effect.mapError(toEncodeError)
  )

/** Gives the value that the digest stands for. Only then does the job have that digest. */
const adopt = (entry: AnyEntry, { read }: ResultText, digest: string): Effect.Effect<unknown, Fault> =>
  Effect.map(readBack(entry.job.options.schema!, read()), (value) => {
    entry.digest = digest
    return value
  })

const warnNotCached = ({ job }: AnyEntry, why: string): Effect.Effect<void> =>
  Effect.logWarning(`The result of job ${quote(job.id)} is not cached: ${why}`)

const blameCache = (entry: AnyEntry, operation: "load" | "save", error: unknown): ResultStoreError => {
  entry.hasCacheFailed = true
  return toStoreError(entry.job.id, operation, error)
}

export class Cache {
  constructor(
    private readonly store: ResultStore<unknown>,
    private readonly locks: IdLocks
  ) {}

  /** Gives the job's result, from the store or else from `body`, and notes its digest. */
  through<E, R>(
    entry: AnyEntry,
    body: Effect.Effect<unknown, E, R>
  ): Effect.Effect<unknown, E | ResultStoreError, R> {
    if (entry.job.options.schema === undefined) return body
    return Effect.flatMap(keyOf(entry), (key) =>
      Effect.flatMap(key === undefined ? Effect.succeedNone : this.load(entry, key), (cached) =>
        Option.isSome(cached)
          ? Effect.succeed(cached.value)
          : Effect.flatMap(body, (result) => this.save(entry, key, result))
      )
    )
  }

  private load(entry: AnyEntry, key: string): Effect.Effect<Option.Option<unknown>, ResultStoreError> {
    const { id } = entry.job
    const damaged = (why = ""): Effect.Effect<Option.Option<unknown>> =>
      Effect.as(
        Effect.logWarning(`The cached result of job ${quote(id)} is damaged, so it runs again${why}`),
        Option.none()
      )
    const open = (saved: unknown): Effect.Effect<Option.Option<unknown>> => {
      if (!isSaved(saved)) return damaged()
      if (saved.key !== key) return Effect.succeedNone
      const decoded = Effect.flatMap(textOf(saved.result), (json) =>
        Effect.flatMap(sha256(json.text), (digest) =>
          digest === saved.digest ? Effect.asSome(adopt(entry, json, digest)) : damaged()
        )
      )
      return catchError(decoded, () => damaged())
    }
    return Effect.matchEffect(
      this.inTurn(id, () => this.store.load(id)),
      {
        onSuccess: (saved) => (Option.isSome(saved) ? open(saved.value) : Effect.succeedNone),
        onFailure: (error): Effect.Effect<Option.Option<unknown>, ResultStoreError> =>
          isDamage(toStoreError(id, "load", error))
            ? damaged(`. ${describeCause(error)}`)
            : Effect.fail(blameCache(entry, "load", error))
      }
    )
  }

  /** Gives the result as a load would. A write is never abandoned, since it might still land. */
  private save(
    entry: AnyEntry,
    key: string | undefined,
    result: unknown
  ): Effect.Effect<unknown, ResultStoreError> {
    const save = Effect.flatMap(encode(entry, result), (json) =>
      Effect.flatMap(sha256(json.text), (digest) =>
        Effect.matchEffect(adopt(entry, json, digest), {
          onFailure: (fault) => Effect.as(warnNotCached(entry, toEncodeError(fault).message), result),
          onSuccess: (value) =>
            key === undefined || entry.hasNeeded
              ? Effect.succeed(value)
              : Effect.as(this.write(entry, key, digest, json), value)
        })
      )
    )
    return Effect.uninterruptible(
      shielded(Effect.mapError(save, (error) => blameCache(entry, "save", error)))
    )
  }

  private write(
    entry: AnyEntry,
    key: string,
    digest: string,
    json: ResultText
  ): Effect.Effect<void, unknown> {
    const { id } = entry.job
    const result = json.read()
    const saved: Saved = { version: 1, key, digest, ...(result !== undefined && { result }) }
    return catchError(
      this.inTurn(id, () => this.store.save(id, saved)),
      (error) =>
        Predicate.isTagged(error, "EncodeError") && !fitsInHeap(json.text)
          ? warnNotCached(entry, TOO_LARGE)
          : Effect.fail(error)
    )
  }

  private inTurn<A>(id: string, call: () => Effect.Effect<A, unknown>): Effect.Effect<A, unknown> {
    const lock = new IdLock(this.locks)
    return Effect.ensuring(
      Effect.suspend(() => Effect.flatMap(lock.acquire(id) ?? Effect.void, call)),
      Effect.sync(() => lock.release())
    )
  }
}
