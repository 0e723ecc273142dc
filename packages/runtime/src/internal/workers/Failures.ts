/** Reports the failures of one `Workers.run`, and makes its outcome of them. */
import { hasFails } from "@topoqueue/compat/Effects"
import type { Task } from "@topoqueue/core/graph/Node"
import { idsBehind } from "@topoqueue/core/queries/CleanUp"
import * as Query from "@topoqueue/core/queries/Query"
import * as Runs from "@topoqueue/core/transitions/Runs"
import { quote } from "@topoqueue/core/Wording"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { type ResultStoreError, RunFailed } from "../../Errors.js"
import { loggable } from "../Causes.js"
import { type Parts, tidyAfter } from "../queue/Reporting.js"
import { Backoff } from "./Backoff.js"
import type { Options } from "./Options.js"

/** Where a failure came from. That of a handler which was told to stop is no news. */
export type Origin = "handler" | "stopped handler" | "result"

export class Failures<P, A, E, R> {
  readonly backoff: Backoff<E, R> | undefined
  /** Of the policy, the store or the schedule. */
  defect: Cause.Cause<never> | undefined = undefined
  behindFatal: ReadonlySet<string> | undefined = undefined
  /** By the report that was made of each, which the state keeps for as long as its node is FAILED. */
  private causes: WeakMap<object, Cause.Cause<E | ResultStoreError>> | undefined = undefined
  /** The failure that halted the group. */
  private fatal: RunFailed<E>["failures"][number] | undefined = undefined
  /** A node that failed, and that `backoff` would have retried had it had any `maxRetries`. */
  private neverRetried: string | undefined = undefined

  constructor(
    private readonly parts: Parts<P, A>,
    private readonly options: Options<A, E, R>,
    private readonly onFatal: () => void
  ) {
    this.backoff = options.backoff && new Backoff(options.backoff, parts.engine.clock)
  }

  /** Marks the task failed. */
  report(
    task: Task<P>,
    cause: Cause.Cause<E | ResultStoreError>,
    origin: Origin
  ): Effect.Effect<void, never, R> {
    const { options } = this
    const { engine } = this.parts
    const retry = origin !== "result" ? this.backoff?.decide(task, cause as Cause.Cause<E>) : undefined
    const log = (what: string): Effect.Effect<void> =>
      Effect.logError(`The task ${quote(task.id)} ${what}`, loggable(cause))
    return Effect.flatMap(retry ?? Effect.succeed({}), (decision) => {
      const failure = { ...decision, error: Cause.squash(cause), cascade: options.cascade }
      ;(this.causes ??= new WeakMap()).set(failure, cause)
      const step = engine.commit((draft) => void Runs.markFailed(draft, task, failure))
      const tidy = tidyAfter(this.parts, step)
      const ending = Runs.endingIn(step.report, task)
      if (ending === undefined && origin === "handler") return log("failed after it had been reported")
      if (ending !== "failed") return tidy
      if (retry !== undefined && task.maxRetries === 0 && hasFails(cause)) this.neverRetried = task.id
      const isWanted = engine.latest.targets === undefined || Query.isWanted(engine.latest, task.id)
      if (options.failFast && isWanted) {
        this.behindFatal ??= idsBehind(engine.latest, task.id)
        this.fatal ??= { id: task.id, cause }
        this.onFatal()
        return tidy
      }
      // No sink hears of it, and the group may never end to say so.
      return engine.latest.isOpen && engine.outbox === undefined ? Effect.andThen(tidy, log("failed")) : tidy
    })
  }

  outcome(): Effect.Effect<Query.Stats, RunFailed<E>> {
    const state = this.parts.engine.latest
    if (this.defect !== undefined) return Effect.failCause(this.defect)
    const stats = Query.stats(state)
    const failures = Query.failures(state).map(({ id, report }) => ({
      id,
      cause:
        (report && this.causes?.get(report)) ??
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
