/** What a cache holds of one job, and how its key and the job's digest are made. */
import { isRecord } from "@topoqueue/formats/json/Values"
import * as Effect from "effect/Effect"
import { sha256 } from "../Hashing.js"
import { type Description, isKnownByItsKey, placesByName } from "./Description.js"
import { fingerprintChanged, inputsChanged, notCached, type Reason } from "./Progress.js"

export interface Saved {
  readonly version: 1
  /** The hash of the fingerprint and of the inputs' digests. It is empty in an entry that only keeps `millis`. */
  readonly key: string
  /** Of the result alone. */
  readonly digest: string
  /** Encoded, and left out if that gives `undefined`. */
  readonly result?: unknown
  /** The hash of the job's `outputs`, if it has that option. */
  readonly outputs?: string
  /** A mark of the fingerprint, and then the id and a mark of each input. They only serve to say what has changed. */
  readonly marks?: ReadonlyArray<string>
  readonly millis?: number
}

export const isSaved = (value: unknown): value is Saved =>
  isRecord(value) &&
  value.version === 1 &&
  typeof value.key === "string" &&
  typeof value.digest === "string" &&
  (value.marks === undefined || Array.isArray(value.marks))

/** A job's place in one run: its fingerprint, and its inputs' digests in their order. */
export interface Makings {
  readonly job: Description
  readonly fingerprint: string | undefined
  readonly digests: ReadonlyArray<string | undefined>
}

export const keyOf = ({ job, fingerprint, digests }: Makings): Effect.Effect<string> => {
  const { shape, jobs } = job.inputs
  const places = typeof shape === "string" ? jobs.map((_, i) => i) : placesByName(shape)
  // The JSON of `[fingerprint, [[name, id, digest], …]]`. A digest needs no escapes, and is most of the text.
  const named = places.map(
    (i) =>
      `[${typeof shape === "string" ? i : JSON.stringify(shape[i])},${JSON.stringify(jobs[i]!.id)},"${digests[i]}"]`
  )
  return sha256(`[${JSON.stringify(fingerprint)},[${named.join()}]]`)
}

/** What dependents see of a job. One with no result and no outputs can only be known by what it was made from. */
export const digestOf = (
  job: Description,
  { digest, result, outputs }: Pick<Saved, "digest" | "result" | "outputs">,
  key: string | undefined
): Effect.Effect<string | undefined> =>
  outputs !== undefined
    ? sha256(`${digest} ${outputs}`)
    : Effect.succeed(result === undefined || isKnownByItsKey(job) ? key : digest)

/** Of `Job.exit` of a job that has this one. A job that did not finish has none, so a failure counts as a change. */
export const digestOfExit = (digest: string | undefined): string | undefined => digest && `exit ${digest}`

/** FNV-1a. Two texts with one mark would give a wrong reason, but never a wrong hit. */
const markOf = (text: string): string => {
  let hash = 0x811c9dc5
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return (hash >>> 0).toString(36)
}

export const marksOf = ({ job, fingerprint, digests }: Makings): Array<string> => {
  const marks = [markOf(fingerprint!)]
  job.inputs.jobs.forEach(({ id }, i) => marks.push(id, markOf(digests[i]!)))
  return marks
}

/** What is known to differ from the entry. A fingerprint or a digest that is `undefined` is not known yet. */
export const changeFrom = ({ marks }: Saved, { job, fingerprint, digests }: Makings): Reason | undefined => {
  if (marks === undefined) return undefined
  if (fingerprint !== undefined && markOf(fingerprint) !== marks[0]) return fingerprintChanged
  const before = new Map<string, string>()
  for (let i = 1; i < marks.length; i += 2) before.set(marks[i]!, marks[i + 1]!)
  const { jobs } = job.inputs
  const now = new Set(jobs.map(({ id }) => id))
  const hasChanged = ({ id }: Description, i: number): boolean =>
    !before.has(id) || (digests[i] !== undefined && markOf(digests[i]) !== before.get(id))
  const ids = new Set([
    ...jobs.filter(hasChanged).map(({ id }) => id),
    ...[...before.keys()].filter((id) => !now.has(id))
  ])
  return ids.size > 0 ? inputsChanged([...ids]) : undefined
}

/** For an entry whose key differs. If no mark does, the inputs have changed places. */
export const whyStale = (saved: Saved, makings: Makings): Reason => {
  const { jobs } = makings.job.inputs
  if (jobs.length === 0 && saved.marks === undefined) return fingerprintChanged
  return (
    changeFrom(saved, makings) ??
    (saved.marks === undefined ? notCached : inputsChanged(jobs.map(({ id }) => id)))
  )
}
