/**
 * Some READY nodes, to be taken out of the queue's turn: by priority, and then in the order given. Those that ask for the
 * same units share a line, so a full pool's waiters are never scanned.
 */
import * as Heap from "../collections/Heap.js"
import * as Graph from "../graph/Graph.js"
import * as Cell from "../state/Cell.js"
import { type State, stateAt } from "../state/State.js"
import { canStart } from "../transitions/Runs.js"

interface Place {
  readonly id: string
  readonly priority: number
  readonly arrival: number
}

const compare = (a: Place, b: Place): number => b.priority - a.priority || a.arrival - b.arrival

export class Lineup {
  private readonly lines = new Map<string, Heap.Heap<Place>>()
  private arrivals = 0

  /** Adds those of the nodes that are READY. */
  add<P>(state: State<P>, slots: Iterable<number>): this {
    for (const slot of slots) {
      if (stateAt(state, slot) !== Cell.READY) continue
      const { id, priority, resources } = Graph.nodeAt(state.graph, slot)
      const key = JSON.stringify(resources)
      const place = { id, priority, arrival: this.arrivals++ }
      this.lines.set(key, Heap.pushAll(this.lines.get(key), [place], compare))
    }
    return this
  }

  /** Takes out the first that can start. The state may have changed in any way since it was added. */
  take<P>(state: State<P>): string | undefined {
    const slotOf = ({ id }: Place): number | undefined => Graph.slotOf(state.graph, id)
    const isReady = (place: Place): boolean =>
      slotOf(place) !== undefined && stateAt(state, slotOf(place)!) === Cell.READY
    let best: { readonly key: string; readonly place: Place } | undefined
    for (const [key, all] of this.lines) {
      const line = Heap.prune(all, compare, Infinity, undefined, (_, place) => isReady(place))
      if (line === undefined) this.lines.delete(key)
      else this.lines.set(key, line)
      if (line === undefined || !canStart(state, slotOf(line.top)!)) continue
      if (best === undefined || compare(line.top, best.place) < 0) best = { key, place: line.top }
    }
    if (best !== undefined) this.lines.set(best.key, Heap.pop(this.lines.get(best.key), compare))
    return best?.place.id
  }
}
