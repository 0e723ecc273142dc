/** Whether a job can be skipped, and if not, why. It only reads, so a plan asks the same questions as a run. */
import { catchError } from "@topoqueue/compat/Effects"
import { quote } from "@topoqueue/core/Wording"
import type { Fault } from "@topoqueue/formats/json/Fault"
import * as Effect from "effect/Effect"
import { readBack, type ResultText, toResultText } from "../codec/ResultText.js"
import { flatMapNow, unlessSucceeded } from "../Eager.js"
import { sha256 } from "../Hashing.js"
import { keyOf, type Makings, type Saved, whyStale } from "./CacheEntry.js"
import { warnOfDamage } from "./CacheStore.js"
import type { Description } from "./Description.js"
import type { Entry } from "./Plan.js"
import { notCacheable, notCached, outputsChanged, type Reason } from "./Progress.js"

type AnyEntry = Entry<unknown>

/** Gives an effect of the job's the services that its body has. */
export type Lend = <A>(effect: Effect.Effect<A, unknown, unknown>) => Effect.Effect<A, unknown, unknown>

/** The job's fingerprint or outputs, as of now. */
export const textOf = (
  job: Description,
  option: "fingerprint" | "outputs",
  lend: Lend
): Effect.Effect<string | undefined, unknown, unknown> => {
  const given = job.options[option]
  if (given === undefined || typeof given === "string") return Effect.succeed(given)
  return Effect.map(lend(given), (text) => {
    if (typeof text === "string") return text
    throw new TypeError(`The ${option} option of job ${quote(job.id)} must give a string`)
  })
}

export const hashOfOutputs = (
  job: Description,
  lend: Lend
): Effect.Effect<string | undefined, unknown, unknown> =>
  Effect.flatMap(textOf(job, "outputs", lend), (text) =>
    text === undefined ? Effect.succeed(text) : sha256(JSON.stringify(text))
  )

/** Outputs that cannot be read, as when a file has gone, are not as they were. A rerun may mend them. */
export const areOutputsAs = (
  hash: string | undefined,
  job: Description,
  lend: Lend
): Effect.Effect<boolean, never, unknown> =>
  Effect.match(hashOfOutputs(job, lend), { onSuccess: (now) => now === hash, onFailure: () => false })

/** A result's digest is the hash of this text. So whatever a job or the store is given is read from it. */
export const jsonOf = (encoded: unknown): Effect.Effect<ResultText, Fault> =>
  toResultText({ result: encoded }, 1)

export const whyNotCacheable = (
  { job, inputs }: AnyEntry,
  hasDigest: (input: AnyEntry) => boolean
): Reason | undefined => {
  if (job.options.schema === undefined) return notCacheable("it has no schema")
  if (job.options.fingerprint === undefined) return notCacheable("it has no fingerprint")
  for (const input of inputs)
    if (!hasDigest(input)) return notCacheable(`its input ${quote(input.job.id)} has no digest`)
  return undefined
}

/** Entries without marks knew an input with no result by that result's digest. They hold while such inputs have such entries too. */
const unmarkedKeyOf = ({ inputs }: AnyEntry, makings: Makings): Effect.Effect<string> =>
  keyOf({ ...makings, digests: inputs.map(({ digest, unmarkedDigest }) => unmarkedDigest ?? digest) })

export interface Hit {
  readonly _tag: "Hit"
  readonly result: unknown
}

const decode = (job: Description, saved: Saved): Effect.Effect<Hit | Reason> => {
  const damaged = (): Effect.Effect<Reason> => Effect.as(warnOfDamage(job.id), notCached)
  const decoded = flatMapNow(jsonOf(saved.result), (json) =>
    flatMapNow(sha256(json.text), (digest): Effect.Effect<Hit | Reason, Fault> =>
      digest === saved.digest
        ? flatMapNow(readBack(job.options.schema!, json.read()), (result) =>
            Effect.succeed({ _tag: "Hit", result } as const)
          )
        : damaged()
    )
  )
  return unlessSucceeded(decoded, (effect) => catchError(effect, damaged))
}

export const lookUp = (
  entry: AnyEntry,
  saved: Saved,
  makings: Makings,
  key: string,
  lend: Lend
): Effect.Effect<Hit | Reason, never, unknown> => {
  const { job } = entry
  if (saved.key === "") return Effect.succeed(notCached)
  const ownKey =
    saved.key !== key && saved.marks === undefined ? unmarkedKeyOf(entry, makings) : Effect.succeed(key)
  return flatMapNow(ownKey, (key): Effect.Effect<Hit | Reason, never, unknown> => {
    if (saved.key !== key) return Effect.succeed(whyStale(saved, makings))
    if ((job.options.outputs ?? saved.outputs) === undefined) return decode(job, saved)
    return Effect.flatMap(areOutputsAs(saved.outputs, job, lend), (isIntact) =>
      isIntact ? decode(job, saved) : Effect.succeed(outputsChanged)
    )
  })
}
