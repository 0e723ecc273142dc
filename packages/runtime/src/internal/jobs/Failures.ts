/** Which job a failure began in, so that one which is passed on through `Job.need` still counts once. */
import { combineCauses, reasonsOf } from "@topoqueue/compat/Callers"
import * as Cause from "effect/Cause"

/** What went wrong in one job. */
export interface Failure {
  /** What the run fails with. */
  readonly cause: Cause.Cause<unknown>
  /** What `Job.need` fails with. */
  readonly forNeeder: Cause.Cause<unknown>
}

export const ofBody = (cause: Cause.Cause<unknown>): Failure => ({ cause, forNeeder: cause })

/** The type of `Job.need` has no error of the store's, so no handler of its errors may be given one. */
export const ofCache = (cause: Cause.Cause<unknown>): Failure => ({
  cause,
  forNeeder: Cause.die(Cause.squash(cause))
})

export const causeOf = (failures: Iterable<Failure>, view: keyof Failure): Cause.Cause<unknown> =>
  combineCauses(Array.from(failures, (failure) => failure[view]))

interface Reason {
  readonly kind: "errors" | "defects"
  readonly value: unknown
}

const listReasons = (cause: Cause.Cause<unknown>): Array<Reason> => {
  const reasons = reasonsOf(cause)
  return (["errors", "defects"] as const).flatMap((kind) => reasons[kind].map((value) => ({ kind, value })))
}

/**
 * The needed failures that make up `cause`, or none if it has a reason of its own. They are known by their errors
 * and defects, since a `Cause` may be rebuilt on its way up. Of failures that look alike, the latest are taken.
 */
export const passedOnBy = (cause: Cause.Cause<unknown>, needed: Iterable<Failure>): Array<Failure> => {
  const given = listReasons(cause)
  const left = { errors: new Map<unknown, number>(), defects: new Map<unknown, number>() }
  const count = ({ kind, value }: Reason): number => left[kind].get(value) ?? 0
  for (const reason of given) left[reason.kind].set(reason.value, count(reason) + 1)
  const totals = given.map(count)

  const taken = [...needed].reverse().filter(({ forNeeder }) => {
    const reasons = listReasons(forNeeder)
    // An interruption has no reasons to be known by.
    if (reasons.length === 0) return given.length === 0
    if (!reasons.every((reason) => count(reason) > 0)) return false
    for (const reason of reasons) left[reason.kind].set(reason.value, count(reason) - 1)
    return true
  })
  // A reason may be left over, since two calls can fail with one failure.
  return given.every((reason, i) => count(reason) < totals[i]!) ? taken.reverse() : []
}
