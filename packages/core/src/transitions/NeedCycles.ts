/** Whether a task that needs some nodes would wait for itself. */
import * as Edges from "../state/Edges.js"
import type { State } from "../state/State.js"

/** A search in one direction. Each node that it has reached maps to the one that it came from. */
class Search {
  readonly cameFrom = new Map<number, number | undefined>()
  private readonly frontier: Array<number> = []
  private position = 0
  private work = 0

  constructor(
    private readonly next: (slot: number) => ReadonlyArray<number>,
    private readonly countNext: (slot: number) => number
  ) {}

  get isOver(): boolean {
    return this.position === this.frontier.length
  }

  get workAfterStep(): number {
    return this.work + this.countNext(this.frontier[this.position]!)
  }

  reach(slot: number, from: number | undefined): void {
    if (this.cameFrom.has(slot)) return
    this.cameFrom.set(slot, from)
    this.frontier.push(slot)
  }

  /** Gives the node at which it meets the other search, if it does. */
  step(other: Search): number | undefined {
    const from = this.frontier[this.position++]!
    for (const slot of this.next(from)) {
      this.work++
      this.reach(slot, from)
      if (other.cameFrom.has(slot)) return slot
    }
    return undefined
  }

  /** From a node that it reached back to where it started. */
  wayBack(from: number): Array<number> {
    const way: Array<number> = []
    for (let slot: number | undefined = from; slot !== undefined; slot = this.cameFrom.get(slot))
      way.push(slot)
    return way
  }
}

/**
 * A way from one of `needed` to the needer, on which each node waits for the next. It searches from both ends, and
 * so costs about as much as the smaller side: a long chain or a hub on the other is never walked.
 */
export const findWay = <P>(
  state: State<P>,
  needer: number,
  needed: ReadonlyArray<number>
): Array<number> | undefined => {
  if (needed.includes(needer)) return [needer]
  const up = new Search(
    (slot) => Edges.above(state, slot),
    (slot) => Edges.countAbove(state, slot)
  )
  const down = new Search(
    (slot) => Edges.below(state, slot),
    (slot) => Edges.countBelow(state, slot)
  )
  for (const slot of needed) {
    if (Edges.countAbove(state, slot) > 0) up.reach(slot, undefined)
  }
  down.reach(needer, undefined)
  while (!up.isOver && !down.isOver) {
    const meeting = up.workAfterStep <= down.workAfterStep ? up.step(down) : down.step(up)
    if (meeting !== undefined) return [...up.wayBack(meeting).reverse(), ...down.wayBack(meeting).slice(1)]
  }
  return undefined
}
