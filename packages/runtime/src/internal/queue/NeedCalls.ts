/** The calls to `need` whose nodes have yet to settle. Core knows what each run waits for; this knows which call is for what. */
import type { Report, State } from "@topoqueue/core/state/State"
import { isPastWaitingFor } from "@topoqueue/core/queries/Query"
import type * as Effect from "effect/Effect"
import { Signal } from "../Signal.js"
import type { Attempt } from "./Attempt.js"

export class NeedCall {
  readonly change = new Signal()
  /** Of the id that it is watching. All that come after that one have settled. */
  position: number

  constructor(
    readonly attempt: Attempt,
    readonly ids: ReadonlyArray<string>
  ) {
    this.position = ids.length - 1
  }

  /** Until its nodes have settled, or its run is over. */
  awaitNodes(): Effect.Effect<void> {
    return this.change.until(() => this.position < 0 || this.attempt.fate !== "live")
  }
}

/** The open calls of one run. */
interface RunCalls {
  readonly calls: Set<NeedCall>
  /** How many of them ask for each id. Made when the first is given up. */
  askers: Map<string, number> | undefined
}

const count = ({ askers }: RunCalls, { ids }: NeedCall, amount: number): void => {
  if (askers !== undefined) for (const id of ids) askers.set(id, (askers.get(id) ?? 0) + amount)
}

export class NeedCalls<P> {
  private readonly byAttempt = new Map<Attempt, RunCalls>()
  private readonly byWatchedId = new Map<string, Set<NeedCall>>()

  constructor(private readonly latest: () => State<P>) {}

  /** Call it straight after the commit that made the edges, and `close` or `giveUp` in the end. */
  open(attempt: Attempt, ids: ReadonlyArray<string>): NeedCall {
    const run = this.byAttempt.get(attempt) ?? { calls: new Set<NeedCall>(), askers: undefined }
    const call = new NeedCall(attempt, ids)
    this.byAttempt.set(attempt, run)
    run.calls.add(call)
    count(run, call, 1)
    this.watchNext(call)
    return call
  }

  /** Closes the call, and gives the ids that no other call of the run asks for. */
  giveUp(call: NeedCall): ReadonlyArray<string> {
    const run = this.byAttempt.get(call.attempt)!
    if (run.askers === undefined) {
      run.askers = new Map()
      for (const each of run.calls) count(run, each, 1)
    }
    this.close(call)
    return call.ids.filter((id) => run.askers!.get(id) === 0)
  }

  close(call: NeedCall): void {
    const run = this.byAttempt.get(call.attempt)!
    count(run, call, -1)
    run.calls.delete(call)
    if (run.calls.size === 0) this.byAttempt.delete(call.attempt)
    if (call.position < 0) return
    const watching = this.byWatchedId.get(call.ids[call.position]!)!
    watching.delete(call)
    if (watching.size === 0) this.byWatchedId.delete(call.ids[call.position]!)
  }

  /** For an attempt that is no longer live. */
  wakeAll(attempt: Attempt): void {
    for (const call of this.byAttempt.get(attempt)?.calls ?? []) call.change.notify()
  }

  afterCommit({ settledNeeds }: Report): void {
    if (settledNeeds === undefined) return
    for (const id of settledNeeds) {
      const watching = this.byWatchedId.get(id)
      this.byWatchedId.delete(id)
      for (const call of watching ?? []) this.watchNext(call)
    }
  }

  /** From the last id back, since nodes tend to finish in the order asked. So a call costs one look at each. */
  private watchNext(call: NeedCall): void {
    while (call.position >= 0 && isPastWaitingFor(this.latest(), call.ids[call.position]!)) call.position--
    if (call.position < 0) return call.change.notify()
    const id = call.ids[call.position]!
    this.byWatchedId.set(id, (this.byWatchedId.get(id) ?? new Set<NeedCall>()).add(call))
  }
}
