/** `Job.need`: a job's body asks for more jobs. */
import { positionKeys, servicesIn } from "@topoqueue/compat/Callers"
import { catchCause, catchError, yieldNow } from "@topoqueue/compat/Effects"
import type { Task } from "@topoqueue/core/graph/Node"
import { quote } from "@topoqueue/core/Wording"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { need } from "../queue/Needing.js"
import { waitAside } from "../queue/Waiting.js"
import { type Group, groupOf, inShape } from "./Description.js"
import { CurrentJob, type JobEntry } from "./Execution.js"
import { causeOf } from "./Failures.js"
import { Lender, type Services } from "./Lending.js"
import { resultsOf, withInputs } from "./Plan.js"

/** Any job but one in a finalizer is interrupted at the yield. Nobody hears of a stopped job's defect, so it is logged too. */
const refuseNeed = ({ payload }: Task<JobEntry>): Effect.Effect<never> => {
  const message = `The job ${quote(payload.job.id)} is being stopped, so Job.need can run nothing more for it. In a finalizer, use Job.run or a runner`
  return yieldNow.pipe(
    Effect.andThen(Effect.logError(message)),
    Effect.andThen(Effect.die(new Error(message)))
  )
}

/** Those that the run lacks. A job may have many needers, so its span stays under that of whoever runs the target. */
const beyondRun = ({ owner: execution, scope }: JobEntry, services: Context.Context<never>): Services => {
  const own = servicesIn(execution.settings.services)
  const others = new Map<string, unknown>()
  for (const [key, service] of servicesIn(services))
    if (
      own.get(key) !== service &&
      service !== scope &&
      key !== CurrentJob.key &&
      !positionKeys.includes(key)
    )
      others.set(key, service)
  return others
}

const awaitJobs = (
  task: Task<JobEntry>,
  group: Group,
  services: Context.Context<never>
): Effect.Effect<unknown, unknown> => {
  const execution = task.payload.owner
  const entries = execution.entriesOf(group)
  const open = entries.filter(({ isDone }) => !isDone)
  const attempt = execution.parts.engine.attempts.find(task.runId)
  if (attempt?.fate === "stopping")
    return open.length > 0 ? refuseNeed(task) : Effect.succeed(inShape(group, resultsOf(entries)))
  // A found node goes whenever nobody needs it, so each call gives them all again.
  const reached = withInputs(open, ({ isDeclared }) => !isDeclared)
  const call = new Lender(beyondRun(task.payload, services))
  for (const entry of reached) if (!entry.isDeclared) (entry.askers ??= new Set()).add(call)
  const end = (): void => {
    for (const entry of reached)
      if (entry.askers?.delete(call) && entry.askers.size === 0) entry.askers = undefined
    call.end()
  }
  // A finalizer of a job that is being stopped may want this one's worker.
  const leave = Effect.suspend(
    () => (end(), call.hasLoans ? waitAside(execution.parts.engine, task, call.awaitLoans()) : Effect.void)
  )
  const wanted = reached
    // A cycle is then named by way of the job that has this one as an input.
    .filter((entry) => entry !== task.payload || open.includes(entry))
    .map((entry) => (entry.isDeclared ? entry.nodeId : entry.toNode()))
  const wait = catchError(need(execution.parts, task, wanted, end), (error): Effect.Effect<void, unknown> => {
    if (error._tag !== "NodeNotDone")
      return error._tag === "InvalidTransition" ? Effect.interrupt : Effect.die(error)
    // Only what is behind a `Job.exit` has failed.
    if (open.every(({ isDone }) => isDone)) return Effect.void
    const failures = execution.failuresBehind(open)
    if (failures.length === 0) return Effect.interrupt
    const needed = (task.payload.neededFailures ??= new Set())
    for (const failure of failures) {
      needed.delete(failure)
      needed.add(failure)
    }
    return Effect.failCause(causeOf(failures, "forNeeder"))
  })
  const explained = catchCause(Effect.ensuring(wait, leave), (cause) =>
    attempt?.fate === "stopping" ? refuseNeed(task) : Effect.failCause(cause)
  )
  return Effect.map(explained, () => inShape(group, resultsOf(entries)))
}

export const needJobs = (
  task: Task<JobEntry>,
  target: unknown,
  services: Context.Context<never>
): Effect.Effect<unknown, unknown> => {
  const entry = task.payload
  const execution = entry.owner
  const needed = (entry.needed ??= [])
  entry.onNeed?.()
  const group = groupOf(target, "the argument of Job.need")
  const learn = execution.learnCosts(execution.add(group, false))
  const entries = execution.entriesOf(group)
  if (entry.scope !== undefined) for (const each of entries) needed.push(each)
  const results =
    learn === undefined
      ? awaitJobs(task, group, services)
      : Effect.flatMap(learn, () => awaitJobs(task, group, services))
  return execution.settings.freesResults
    ? Effect.ensuring(
        results,
        Effect.sync(() => execution.letGo(entries))
      )
    : results
}
