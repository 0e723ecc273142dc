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

const areSame = (these: ReadonlyArray<unknown>, those: ReadonlyArray<unknown>): boolean =>
  these.length === those.length && these.every((value, i) => Object.is(value, those[i]))

/** By its errors and defects, since a `Cause` may be rebuilt on its way up. */
export const onlyPassesOn = (cause: Cause.Cause<unknown>, failures: ReadonlyArray<Failure>): boolean => {
  const [given, got] = [reasonsOf(cause), reasonsOf(causeOf(failures, "forNeeder"))]
  return areSame(given.errors, got.errors) && areSame(given.defects, got.defects)
}
