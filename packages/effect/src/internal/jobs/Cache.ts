/** Skipping a job whose result a store has, for the same fingerprint and the same inputs. */
import { catchCause, catchError } from "@topoqueue/compat/Effects"
import { shielded } from "@topoqueue/compat/Fibers"
import { decodeUnknownEffect, encodeEffect, firstComplaint } from "@topoqueue/compat/Parsing"
import { quote } from "@topoqueue/core/Wording"
import type { Fault } from "@topoqueue/formats/Fault"
import { storable } from "@topoqueue/formats/Storable"
import { isRecord } from "@topoqueue/formats/Values"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { EncodeError, type ResultStoreError } from "../../Errors.js"
import type { ResultStore } from "../../ResultStore.js"
import { attempt } from "../codec/Codec.js"
import { isDamage } from "../codec/Damage.js"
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

/** What JSON would lose could not be told apart by a digest either. */
const asJson = (encoded: unknown): Effect.Effect<unknown, Fault> =>
  attempt(() => storable({ result: encoded }, 1).result)

const digestOf = (encoded: unknown): Effect.Effect<string> => sha256(JSON.stringify({ result: encoded }))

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

const encode = ({ job }: AnyEntry, result: unknown): Effect.Effect<unknown, EncodeError> =>
  encodeEffect(job.options.schema!)(result).pipe(
    catchError((issue) =>
      Effect.flatMap(firstComplaint(issue), (first) =>
        Effect.fail({
          path: ["result", ...(first?.path ?? []).map(String)],
          reason: first?.message ?? "it does not fit the schema"
        })
      )
    ),
    Effect.flatMap(asJson),
    Effect.mapError(({ path, reason }) => new EncodeError({ path, reason }))
  )

const decode = ({ job }: AnyEntry, encoded: unknown): Effect.Effect<unknown, unknown> =>
  Effect.suspend(() => decodeUnknownEffect(job.options.schema!)(encoded))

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
    const damaged = Effect.as(
      Effect.logWarning(`The cached result of job ${quote(id)} is damaged, so it runs again`),
      Option.none()
    )
    const open = (saved: unknown): Effect.Effect<Option.Option<unknown>> => {
      if (!isSaved(saved)) return damaged
      if (saved.key !== key) return Effect.succeedNone
      const decoded = Effect.flatMap(Effect.flatMap(asJson(saved.result), digestOf), (digest) => {
        if (digest !== saved.digest) return damaged
        entry.digest = digest
        return Effect.asSome(decode(entry, saved.result))
      })
      // A schema that has changed may throw on an old entry.
      return catchCause(decoded, () => damaged)
    }
    return Effect.matchEffect(
      this.inTurn(id, () => this.store.load(id)),
      {
        onSuccess: (saved) => (Option.isSome(saved) ? open(saved.value) : Effect.succeedNone),
        onFailure: (error): Effect.Effect<Option.Option<unknown>, ResultStoreError> =>
          isDamage(toStoreError(id, "load", error)) ? damaged : Effect.fail(blameCache(entry, "load", error))
      }
    )
  }

  /** Gives the result as a load would. A write is never abandoned, since it might still land. */
  private save(
    entry: AnyEntry,
    key: string | undefined,
    result: unknown
  ): Effect.Effect<unknown, ResultStoreError> {
    const { id } = entry.job
    const save = Effect.flatMap(encode(entry, result), (encoded) =>
      Effect.flatMap(digestOf(encoded), (digest) => {
        entry.digest = digest
        // Or a dependent could rest on a field that the schema, and so the digest, leaves out.
        const decoded = catchCause(decode(entry, encoded), () => Effect.succeed(result))
        if (key === undefined || entry.hasNeeded) return decoded
        const saved: Saved = { version: 1, key, digest, ...(encoded !== undefined && { result: encoded }) }
        const write = this.inTurn(id, () => this.store.save(id, saved))
        return Effect.andThen(write, decoded)
      })
    )
    return Effect.uninterruptible(
      shielded(Effect.mapError(save, (error) => blameCache(entry, "save", error)))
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
