/** `Job.plan`: what a run would do, found with no body run and nothing written. */
import type { Key } from "@topoqueue/compat/Services"
import * as Effect from "effect/Effect"
import { identity } from "effect/Function"
import { isTagged } from "effect/Predicate"
import type { ResultStore } from "../../ResultStore.js"
import { changeFrom, digestOf, digestOfExit, keyOf, type Makings } from "./CacheEntry.js"
import { CacheStore } from "./CacheStore.js"
import { groupOf, isKnownByItsKey } from "./Description.js"
import { areOutputsAs, lookUp, textOf, whyNotCacheable } from "./Lookup.js"
import { type Entry, Plan, requiredBy } from "./Plan.js"
import { noCache, notCached, outputsChanged, type Planned, type Reason } from "./Progress.js"

type AnyEntry = Entry<unknown>

/** An entry is `done` here if it would be skipped. It has a digest if that is known already. */
const foresee = Effect.fnUntraced(function* (
  store: CacheStore,
  entry: AnyEntry,
  withoutDigest: Set<AnyEntry>
): Effect.fn.Return<Reason | "Cached" | "MayRun", unknown, unknown> {
  const { job, inputs } = entry
  if (job.isExit) {
    if (!inputs[0]!.isDone) return (withoutDigest.has(inputs[0]!) && withoutDigest.add(entry), "MayRun")
    entry.state = "done"
    entry.digest = digestOfExit(inputs[0]!.digest)
    return "Cached"
  }
  const reason = whyNotCacheable(entry, (input) => !withoutDigest.has(input))
  if (reason !== undefined) {
    if (job.options.schema === undefined || isKnownByItsKey(job)) withoutDigest.add(entry)
    return reason
  }
  // A fingerprint that is an effect may read what an input has yet to write.
  const canAsk = typeof job.options.fingerprint === "string" || inputs.every(({ isDone }) => isDone)
  const fingerprint = canAsk ? yield* textOf(job, "fingerprint", identity) : undefined
  const makings: Makings = { job, fingerprint, digests: inputs.map(({ digest }) => digest) }
  const key = canAsk && !makings.digests.includes(undefined) ? yield* keyOf(makings) : undefined
  if (isKnownByItsKey(job)) entry.digest = key

  const saved = yield* store.load(job.id)
  if (typeof saved !== "object" || saved.key === "") return notCached
  if (key === undefined) {
    const change = changeFrom(saved, makings)
    return change ?? ((yield* areOutputsAs(saved.outputs, job, identity)) ? "MayRun" : outputsChanged)
  }
  const found = yield* lookUp(entry, saved, makings, key, identity)
  if (found._tag !== "Hit") return found
  entry.state = "done"
  entry.digest = yield* digestOf(job, saved, key)
  if (saved.marks === undefined) entry.unmarkedDigest = saved.digest
  return "Cached"
})

export const plan = Effect.fnUntraced(function* (
  target: unknown,
  options: { readonly cache?: Key<unknown, ResultStore<unknown>> | undefined } = {}
): Effect.fn.Return<Array<Planned>, unknown, unknown> {
  const [jobs, { jobs: roots }] = [new Plan(undefined, ""), groupOf(target, "the target")]
  const entries = jobs.add(roots, true)
  const required = requiredBy(roots.map((job) => jobs.entryOf(job)))
  const store = options.cache && new CacheStore(yield* options.cache, undefined)
  const withoutDigest = new Set<AnyEntry>()
  const planned: Array<Planned> = []
  for (const entry of entries) {
    const { id } = entry.job
    // The error of a job that is behind `Job.exit` is not in the plan's type.
    const isOptional = (error: unknown): boolean =>
      !required.has(entry) && !isTagged(error, "ResultStoreError")
    const outlook =
      store === undefined
        ? noCache
        : yield* Effect.catchIf(foresee(store, entry, withoutDigest), isOptional, () =>
            Effect.succeed("MayRun" as const)
          )
    planned.push(
      typeof outlook === "string" ? { id, _tag: outlook } : { id, _tag: "WillRun", reason: outlook }
    )
  }
  return planned
})
