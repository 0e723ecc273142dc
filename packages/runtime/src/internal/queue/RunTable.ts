const SLOTS = 32

/**
 * A map by run id, for entries that come and go with every task. A native Map rebuilds its table every few
 * deletions, which costs a tenth of a quick task. Here only the entries that stay for long go into one.
 */
export class RunTable<A> {
  private readonly runIds = new Array<number>(SLOTS).fill(0)
  private readonly values = new Array<A | undefined>(SLOTS).fill(undefined)
  private readonly older = new Map<number, A>()

  get(runId: number): A | undefined {
    if (this.runIds[runId % SLOTS] === runId) return this.values[runId % SLOTS]
    return this.older.get(runId)
  }

  set(runId: number, value: A): void {
    const slot = runId % SLOTS
    const occupant = this.values[slot]
    if (occupant !== undefined) this.older.set(this.runIds[slot]!, occupant)
    this.runIds[slot] = runId
    this.values[slot] = value
  }

  delete(runId: number): void {
    if (this.runIds[runId % SLOTS] === runId) this.values[runId % SLOTS] = undefined
    else this.older.delete(runId)
  }
}
