/** What a `Workers.run` remembers of its failures, and the outcome that it makes of them. */
import type { State } from "@topoqueue/core/state/State"
import * as Query from "@topoqueue/core/queries/Query"
import { quote } from "@topoqueue/core/Wording"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { type ResultStoreError, RunFailed } from "../../Errors.js"

export class Failures<E> {
  /** By the report that was made of each, which the state keeps for as long as its node is FAILED. */
  readonly causes = new WeakMap<object, Cause.Cause<E | ResultStoreError>>()
  /** The failure that halted the group. */
  fatal: RunFailed<E>["failures"][number] | undefined = undefined
  defect: Cause.Cause<never> | undefined = undefined
  /** A node that failed, and that `backoff` would have retried had it had any `maxRetries`. */
  neverRetried: string | undefined = undefined

  outcomeOn<P>(state: State<P>): Effect.Effect<Query.Stats, RunFailed<E>> {
    if (this.defect !== undefined) return Effect.failCause(this.defect)
    const stats = Query.stats(state)
    const failures = Query.failures(state).map(({ id, report }) => ({
      id,
      cause:
        (report && this.causes.get(report)) ??
        Cause.die(report?.error ?? new Error("It failed outside this run"))
    }))
    // The failure that halted the group still explains its end, even if the node has since been invalidated.
    if (failures.length === 0 && this.fatal !== undefined) failures.push(this.fatal)
    if (failures.length === 0) return Effect.succeed(stats)
    const unretried = failures.find(({ id }) => id === this.neverRetried)
    const hint = unretried && {
      hint: `The backoff did not apply to ${quote(unretried.id)}: its maxRetries is 0`
    }
    return Effect.fail(new RunFailed({ failures, stats, ...hint }))
  }
}
