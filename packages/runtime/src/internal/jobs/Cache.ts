/** Runs a job through a cache: skips it if it can, and otherwise keeps its result. */
import { catchError } from "@topoqueue/compat/Effects"
import { encodeEffect } from "@topoqueue/compat/Parsing"
import { quote } from "@topoqueue/core/Wording"
import type { Fault } from "@topoqueue/formats/json/Fault"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { EncodeError } from "../../Errors.js"
import { fitsInHeap, TOO_LARGE } from "../codec/Heap.js"
import { failWithFault } from "../codec/Payloads.js"
import { readBack, type ResultText, toEncodeError } from "../codec/ResultText.js"
import { flatMapNow, unlessSucceeded } from "../Eager.js"
import { sha256 } from "../Hashing.js"
import { toStoreError } from "../queue/Results.js"
import { digestOf, keyOf, type Makings, marksOf, type Saved } from "./CacheEntry.js"
import type { CacheStore } from "./CacheStore.js"
import type { Flight, Flights } from "./Flights.js"
import { hashOfOutputs, jsonOf, type Lend, lookUp, textOf, whyNotCacheable } from "./Lookup.js"
import type { Entry } from "./Plan.js"
import { notCached, type Reason } from "./Progress.js"

type AnyEntry = Entry<unknown>
type Step<A = unknown> = Effect.Effect<A, unknown, unknown>

export interface Cache {
  readonly store: CacheStore
  /** Of a runner. */
  readonly flights: Flights | undefined
  readonly learnsCosts: boolean
}

/** Is run uninterruptibly once the body has its result, and gives the result that others are to see. */
export type Keep = (result: unknown, millis: number, lend: Lend) => Step

/** One attempt at a job. */
export interface Work {
  readonly entry: AnyEntry
  readonly lend: Lend
  run(reason: Reason, keep: Keep): Step
  skip(result: unknown): Step
  /** Holds no worker meanwhile. */
  wait(effect: Effect.Effect<void>): Effect.Effect<void>
}

/** A job that the cache could skip. */
interface Keyed {
  readonly makings: Makings
  readonly key: string
  readonly flight: Flight | undefined
}

/** Such a failure is not the job's, so it is not retried. */
const ofCache = <A>(entry: AnyEntry, effect: Step<A>): Step<A> =>
  unlessSucceeded(effect, (effect) =>
    catchError(
      effect,
      (error) => ((entry.hasCacheFailed = true), Effect.fail(toStoreError(entry.job.id, "save", error)))
    )
  )

const encode = ({ job }: AnyEntry, result: unknown): Effect.Effect<ResultText, EncodeError> => {
  const encoded = unlessSucceeded(encodeEffect(job.options.schema!)(result), (effect) =>
    catchError(effect, (issue) => failWithFault(issue, "result"))
  )
  return unlessSucceeded(flatMapNow(encoded, jsonOf), (effect) => Effect.mapError(effect, toEncodeError))
}

const warnNotCached = ({ job }: AnyEntry, why: string): Effect.Effect<void> =>
  Effect.logWarning(`The result of job ${quote(job.id)} is not cached: ${why}`)

const save = ({ store }: Cache, entry: AnyEntry, saved: Saved, text = ""): Step =>
  ofCache(
    entry,
    catchError(store.save(entry.job.id, saved), (error) =>
      Predicate.isTagged(error, "EncodeError") && !fitsInHeap(text)
        ? warnNotCached(entry, TOO_LARGE)
        : Effect.fail(error)
    )
  )

const saveCostAlone = (cache: Cache, entry: AnyEntry, millis: number): Step =>
  cache.learnsCosts ? save(cache, entry, { version: 1, key: "", digest: "", millis }) : Effect.void

class Unreadable {
  constructor(readonly fault: Fault) {}
}

/** Notes the job's digest, saves its entry if it has a key, and gives the result as a load would. */
const keep = Effect.fnUntraced(function* (
  cache: Cache,
  entry: AnyEntry,
  keyed: Keyed | undefined,
  [result, millis, lend]: Parameters<Keep>
): Effect.fn.Return<unknown, unknown, unknown> {
  const { job } = entry
  const { schema, fingerprint } = job.options
  if (schema === undefined) return yield* Effect.as(saveCostAlone(cache, entry, millis), result)
  const outputs = job.options.outputs && (yield* hashOfOutputs(job, lend))
  // The key stands neither for what the job found or holds open, nor for sources that changed while it ran.
  const holds =
    keyed !== undefined &&
    !entry.hasNeeded &&
    !entry.hasOpenScope &&
    (typeof fingerprint === "string" ||
      (yield* textOf(job, "fingerprint", lend)) === keyed.makings.fingerprint)
  const json = yield* ofCache(entry, encode(entry, result))
  const value = yield* catchError(readBack(schema, json.read()), (fault) =>
    Effect.succeed(new Unreadable(fault))
  )
  if (value instanceof Unreadable)
    return yield* Effect.as(warnNotCached(entry, toEncodeError(value.fault).message), result)

  const saved: { -readonly [K in keyof Saved]: Saved[K] } = {
    version: 1,
    key: holds ? keyed.key : "",
    digest: yield* sha256(json.text)
  }
  const encoded = json.read()
  if (encoded !== undefined) saved.result = encoded
  if (outputs !== undefined) saved.outputs = outputs
  entry.digest = yield* digestOf(job, saved, holds ? keyed.key : undefined)
  if (!holds) return yield* Effect.as(saveCostAlone(cache, entry, millis), value)
  saved.marks = marksOf(keyed.makings)
  if (cache.learnsCosts) saved.millis = millis
  yield* save(cache, entry, saved, json.text)
  if (keyed.flight !== undefined) keyed.flight.saved = saved
  return value
})

/** The old entry goes first: were the job to fail half-way, that would vouch for files that it has overwritten. */
const rerun = (cache: Cache, work: Work, reason: Reason, mayHaveEntry: boolean, keyed?: Keyed): Step => {
  const { entry } = work
  const run = (): Step => work.run(reason, (...outcome) => keep(cache, entry, keyed, outcome))
  return mayHaveEntry ? Effect.flatMap(ofCache(entry, cache.store.drop(entry.job.id)), run) : run()
}

const skipOrRun = Effect.fnUntraced(function* (
  cache: Cache,
  work: Work,
  keyed: Keyed
): Effect.fn.Return<unknown, unknown, unknown> {
  const { entry } = work
  const { makings, key, flight } = keyed
  const saved =
    flight?.saved?.key === key ? flight.saved : yield* ofCache(entry, cache.store.load(entry.job.id))
  if (flight !== undefined) flight.saved = undefined
  if (typeof saved !== "object") return yield* rerun(cache, work, notCached, saved !== undefined, keyed)
  const found = yield* lookUp(entry, saved, makings, key, work.lend)
  if (found._tag !== "Hit") return yield* rerun(cache, work, found, true, keyed)
  if (flight !== undefined) flight.saved = saved
  entry.digest = yield* digestOf(entry.job, saved, key)
  if (saved.marks === undefined) entry.unmarkedDigest = saved.digest
  return yield* work.skip(found.result)
})

export const through = (cache: Cache, work: Work): Step => {
  const { entry } = work
  const { job } = entry
  const { schema, fingerprint, outputs } = job.options
  const reason = whyNotCacheable(entry, ({ digest }) => digest !== undefined)
  if (reason !== undefined)
    return rerun(cache, work, reason, (schema ?? fingerprint ?? outputs) !== undefined)
  return flatMapNow(textOf(job, "fingerprint", work.lend), (fingerprint) => {
    const makings: Makings = { job, fingerprint, digests: entry.inputs.map(({ digest }) => digest) }
    return flatMapNow(keyOf(makings), (key) => {
      if (cache.flights === undefined) return skipOrRun(cache, work, { makings, key, flight: undefined })
      // Two versions of a job that has outputs would write over each other's.
      const name = `${outputs === undefined ? key : ""} ${job.id}`
      return cache.flights.during(
        name,
        (wait) => work.wait(wait),
        (flight, end) => ((entry.onNeed = end), skipOrRun(cache, work, { makings, key, flight }))
      )
    })
  })
}
