/** The calls to `need` that are waiting. Core knows what each run waits for; this knows which call is for what. */
import { isInterrupted } from "@topoqueue/compat/FiberInternals"
import type { AnyFiber } from "@topoqueue/compat/Fibers"
import { countAt } from "@topoqueue/core/machine/Discovery"
import type { Report, Run, State } from "@topoqueue/core/machine/State"
import { isPastWaitingFor } from "@topoqueue/core/queries/Query"
import { runOf, type TaskRef } from "@topoqueue/core/transitions/Runs"
import type * as Effect from "effect/Effect"
import { Signal } from "../Signal.js"
import type { ActiveHandlers, Assignee } from "./ActiveHandlers.js"
import { RunTable } from "./RunTable.js"

export class Call {
  readonly change = new Signal()
  /** Of the id that it is watching. All that come after that one have settled. */
  position: number
  isGivenUp = false

  constructor(
    readonly run: RunCalls,
    readonly task: TaskRef,
    readonly ids: ReadonlyArray<string>
  ) {
    this.position = ids.length - 1
  }
}

class RunCalls {
  readonly calls = new Set<Call>()
  /** Those that wait for nothing more but the task's units or its worker. */
  returning: Set<Call> | undefined = undefined
  /** How many of the calls ask for each id. Made when the first is given up. */
  askers: Map<string, number> | undefined = undefined

  count({ ids, isGivenUp }: Call, amount: number): void {
    const { askers } = this
    if (askers !== undefined && !isGivenUp)
      for (const id of ids) askers.set(id, (askers.get(id) ?? 0) + amount)
  }
}

export class NeedCalls<P> {
  /** The fibers that are inside `withTask`. Interrupting one stops its task, and not only a call. */
  readonly owners = new RunTable<AnyFiber>()
  private readonly byRunId = new Map<number, RunCalls>()
  private readonly byWatchedId = new Map<string, Set<Call>>()

  constructor(
    private readonly latest: () => State<P>,
    private readonly handlers: ActiveHandlers<P>
  ) {}

  /** Call it straight after the commit that made the edges, and `close` in the end. */
  open(task: TaskRef, ids: ReadonlyArray<string>): Call {
    const run = this.byRunId.get(task.runId) ?? new RunCalls()
    const call = new Call(run, task, ids)
    this.byRunId.set(task.runId, run)
    run.calls.add(call)
    run.count(call, 1)
    this.watchNext(call)
    // The task waits again, so the calls that were in line for its units or its worker go on without them.
    if (call.position >= 0) this.review(run)
    return call
  }

  /** Waits until the call's nodes have settled or are given up, and the task may go on. */
  awaitEnd(call: Call): Effect.Effect<void> {
    return call.change.until(() => this.mayEnd(call))
  }

  /** Gives the ids that no other call of the run asks for. */
  giveUp(call: Call): ReadonlyArray<string> {
    const { run } = call
    if (run.askers === undefined) {
      run.askers = new Map()
      for (const each of run.calls) run.count(each, 1)
    }
    run.count(call, -1)
    call.isGivenUp = true
    return call.ids.filter((id) => run.askers!.get(id) === 0)
  }

  close(call: Call): void {
    const { run } = call
    run.count(call, -1)
    run.calls.delete(call)
    run.returning?.delete(call)
    if (run.calls.size === 0) this.byRunId.delete(call.task.runId)
    if (call.position < 0) return
    const watching = this.byWatchedId.get(call.ids[call.position]!)!
    watching.delete(call)
    if (watching.size === 0) this.byWatchedId.delete(call.ids[call.position]!)
  }

  /** The run's worker has its place back. */
  notify(runId: number): void {
    this.review(this.byRunId.get(runId))
  }

  afterCommit({ settledNeeds, changedWaits, endedRuns, supersededRuns }: Report): void {
    if (this.byRunId.size === 0) return
    for (const id of settledNeeds ?? []) {
      const watching = this.byWatchedId.get(id)
      if (watching === undefined) continue
      this.byWatchedId.delete(id)
      for (const call of watching) this.watchNext(call)
    }
    for (const { runId } of changedWaits ?? []) this.notify(runId)
    for (const { run } of endedRuns ?? []) this.wakeAll(run.runId)
    for (const { runId } of supersededRuns ?? []) this.wakeAll(runId)
  }

  /** The run is over, or is to stop. */
  wakeAll(runId: number): void {
    for (const call of this.byRunId.get(runId)?.calls ?? []) call.change.notify()
  }

  /** If only the task's units or its worker are missing, the call is reviewed when those change. */
  private mayEnd(call: Call): boolean {
    const { task } = call
    const assignee = this.handlers.assigneeOf(task.runId)
    if (assignee?.isStopped) return true
    const run = runOf(this.latest(), task)
    if (run?.superseded) return true
    if (run !== undefined && call.position >= 0 && !call.isGivenUp) return false
    if (this.mayGoOn(call, run, assignee)) return true
    ;(call.run.returning ??= new Set()).add(call)
    return false
  }

  /** A task that still waits in another call goes on without its units and its worker, as does one that is to stop. */
  private mayGoOn({ task, change }: Call, run: Run | undefined, assignee: Assignee | undefined): boolean {
    const owner = this.owners.get(task.runId)
    if (owner !== undefined && isInterrupted(owner)) return true
    if (run?.isWaiting) return countAt(this.latest(), "awaited", run.ticket.slot) > 0
    if (assignee === undefined) return true
    // The units may still be in use by a handler that is stopping, such as that of a node just given up.
    return !assignee.isAside && (run === undefined || this.handlers.hasRoomFor(run.node, change))
  }

  private review(run: RunCalls | undefined): void {
    if (run?.returning === undefined) return
    for (const call of run.returning) {
      if (!this.mayEnd(call)) continue
      run.returning.delete(call)
      call.change.notify()
    }
  }

  /** From the last id back, since nodes tend to finish in the order asked. So a call costs one look at each. */
  private watchNext(call: Call): void {
    while (call.position >= 0 && isPastWaitingFor(this.latest(), call.ids[call.position]!)) call.position--
    if (call.position < 0) return this.mayEnd(call) ? call.change.notify() : undefined
    const id = call.ids[call.position]!
    this.byWatchedId.set(id, (this.byWatchedId.get(id) ?? new Set<Call>()).add(call))
  }
}
