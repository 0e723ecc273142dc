/** The attempts of one queue. It turns what each commit did to their runs into the triggers of `Attempt.ts`. */
import { isInterrupted } from "@topoqueue/compat/FiberInternals"
import type { Task } from "@topoqueue/core/graph/Node"
import type { Report, State } from "@topoqueue/core/state/State"
import { hasOpenWaits } from "@topoqueue/core/need/Waits"
import { runOf } from "@topoqueue/core/transitions/Runs"
import type * as Effect from "effect/Effect"
import { Signal } from "../Signal.js"
import { Attempt, type Driver, mayGoOn, next, type Trigger } from "./Attempt.js"
import { Lingering } from "./Lingering.js"
import { RunTable } from "./RunTable.js"

export class Attempts<P> {
  readonly lingering: Lingering<P>
  /** Each stays for as long as it has a handler, an owner or an open call. */
  private readonly byRunId = new RunTable<Attempt>()
  /** Those that core has given their units back, while a lingering handler still uses them. */
  private crowdedOut: Set<Attempt> | undefined = undefined

  constructor(private readonly latest: () => State<P>) {
    this.lingering = new Lingering(latest)
  }

  /** Call it straight after the commit that took the task, so that no news of it is missed. */
  begin(task: Task<P>, driver: Driver | undefined): Attempt<P> {
    const attempt = new Attempt(task, driver)
    this.byRunId.set(task.runId, attempt)
    return attempt
  }

  find(runId: number): Attempt | undefined {
    return this.byRunId.get(runId)
  }

  /** Call it once the handler and its children have stopped, and before the task is reported. */
  end(attempt: Attempt): void {
    if (attempt.phase === "ended") return
    next(attempt, "ends")
    attempt.owner = undefined
    if (attempt.openCalls === 0) this.byRunId.delete(attempt.task.runId)
    // A fiber that outlives the handler may be in a call, and no worker will come back for it.
    else this.fire(attempt, "getsWorker")
    if (this.lingering.remove(attempt)) this.reviewCrowdedOut()
  }

  /** Call it straight after the commit that began the wait, and `closeCall` in the end. */
  openCall(task: Task<unknown>): Attempt {
    const attempt = this.find(task.runId) ?? this.begin(task as Task<P>, undefined)
    attempt.openCalls++
    this.follow(attempt)
    return attempt
  }

  /** For a wait that core may not have counted, since the run has ended. Its handler gives up its units too. */
  stepAside(attempt: Attempt): void {
    if (attempt.fate === "live") return
    this.fire(attempt, "waits")
    this.lingering.freeUnitsOf(attempt)
    this.reviewCrowdedOut()
  }

  /** For a call whose own wait is over. */
  awaitTurn(attempt: Attempt): Effect.Effect<void> {
    return (attempt.change ??= new Signal()).until(() => {
      if (attempt.owner !== undefined && isInterrupted(attempt.owner)) this.fire(attempt, "ownerLeaves")
      return mayGoOn(attempt)
    })
  }

  closeCall(attempt: Attempt): void {
    const isUnused = --attempt.openCalls === 0 && attempt.driver === undefined && attempt.owner === undefined
    if (isUnused) this.byRunId.delete(attempt.task.runId)
  }

  fire(attempt: Attempt, trigger: Trigger): void {
    const { fate } = attempt
    const action = next(attempt, trigger)
    if (action === "interrupt") attempt.beforeInterrupt?.()
    if (attempt.driver !== undefined) attempt.driver.act(action)
    else if (action === "askForWorker") next(attempt, "getsWorker")
    if (mayGoOn(attempt)) attempt.change?.notify()
    if (attempt.fate === fate) return
    for (const signal of attempt.needCalls?.signals ?? []) signal.notify()
    this.lingering.notifyPools()
  }

  afterCommit(report: Report): void {
    const { endedRuns, supersededRuns, changedWaits } = report
    if (supersededRuns !== undefined) for (const { runId } of supersededRuns) this.tell(runId, "mustStop")
    // One step may both begin a wait and end it, or the run.
    if (changedWaits !== undefined)
      for (const was of changedWaits) if (!was.isWaiting) this.tell(was.runId, "waits")
    for (let i = 0; endedRuns !== undefined && i < endedRuns.length; i++) {
      const { run, ending } = endedRuns[i]!
      const attempt = this.find(run.runId)
      if (attempt === undefined) continue
      if (attempt.phase === "running" || attempt.phase === "returned") this.lingering.add(attempt, run)
      this.fire(attempt, ending === "done" || ending === "failed" ? "isReported" : "isReleased")
    }
    for (let i = 0; changedWaits !== undefined && i < changedWaits.length; i++) {
      const attempt = this.find(changedWaits[i]!.runId)
      if (attempt !== undefined) this.follow(attempt)
    }
    if (this.lingering.isEmpty) return
    for (const attempt of this.lingering.outdatedBy(report)) this.fire(attempt, "mustStop")
    this.lingering.notifyPools()
    this.reviewCrowdedOut()
  }

  private tell(runId: number, trigger: Trigger): void {
    const attempt = this.find(runId)
    if (attempt !== undefined) this.fire(attempt, trigger)
  }

  /** Brings an attempt in line with its run. */
  private follow(attempt: Attempt): void {
    const state = this.latest()
    const run = runOf(state, attempt.task)
    if (run === undefined) return this.fire(attempt, "isReleased")
    if (run.superseded) return this.fire(attempt, "mustStop")
    if (run.isWaiting) this.fire(attempt, "waits")
    if (!hasOpenWaits(state, run)) this.fire(attempt, "waitEnds")
    if (run.isWaiting || attempt.worker !== "wantsUnits") return
    if (attempt.driver === undefined || this.lingering.leavesRoomFor(run.node))
      this.fire(attempt, "getsUnits")
    else (this.crowdedOut ??= new Set()).add(attempt)
  }

  private reviewCrowdedOut(): void {
    const { crowdedOut = [] } = this
    this.crowdedOut = undefined
    for (const attempt of crowdedOut) this.follow(attempt)
  }
}
