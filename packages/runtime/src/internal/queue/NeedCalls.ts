/** The open calls to `need` of one run. Core knows what the run waits for; this knows which call is for what. */
import type { Signal } from "../Signal.js"

export class NeedCalls {
  /** What each call waits on. */
  readonly signals = new Set<Signal>()
  /** How many of them ask for each id. */
  private readonly askers = new Map<string, number>()

  open(signal: Signal, ids: ReadonlyArray<string>): void {
    this.signals.add(signal)
    for (const id of ids) this.askers.set(id, (this.askers.get(id) ?? 0) + 1)
  }

  /** Gives the ids that no other call asks for. */
  close(signal: Signal, ids: ReadonlyArray<string>): Array<string> {
    this.signals.delete(signal)
    for (const id of ids) this.askers.set(id, this.askers.get(id)! - 1)
    return ids.filter((id) => this.askers.get(id) === 0 && this.askers.delete(id))
  }
}
