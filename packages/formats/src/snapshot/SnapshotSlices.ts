/** The JSON of a state's snapshot, in pieces that are each quick to make, so that a run can go on between them. */
import * as Graph from "@topoqueue/core/graph/Graph"
import type { Fields } from "@topoqueue/core/graph/Node"
import * as Cell from "@topoqueue/core/state/Cell"
import { stagedNodes, type State, stateAt } from "@topoqueue/core/state/State"
import {
  type DescribeError,
  isPastVersion1,
  recordAt,
  wasForcedAhead
} from "@topoqueue/core/queries/Snapshot"
import { under } from "../json/Fault.js"
import type { Wire } from "../graph/Node.js"
import type { Salvage } from "./Salvage.js"
import { writeDefinition, writeNode, writeSnapshot } from "./Snapshot.js"
import { stringify } from "../json/Text.js"

/** Gives text, and ends with an `A`. An empty piece is only a chance to pause. */
export type Slices<A = void> = Generator<string, A>

const NODES_WRITTEN = 1024

/** How many nodes can be glanced at between two pauses. */
export const NODES_LOOKED_AT = 16_384

function* versionOf<P>(state: State<P>, describe: DescribeError | undefined): Slices<1 | 2> {
  for (let slot = 0; slot < state.graph.nextSlot; slot++) {
    if ((slot + 1) % NODES_LOOKED_AT === 0) yield ""
    if (!Graph.has(state.graph, slot)) continue
    const mayBePast = state.discovery !== undefined || stateAt(state, slot) === Cell.FAILED
    if (wasForcedAhead(state, slot) || (mayBePast && isPastVersion1(recordAt(state, slot, describe))))
      return 2
  }
  return 1
}

/** `wireAt` gives nothing for a gap. */
function* list(key: string, length: number, wireAt: (index: number) => Wire | undefined): Slices {
  let written = 0
  for (let start = 0; start < length; start += NODES_WRITTEN) {
    const wires: Array<Wire> = []
    try {
      for (let i = start; i < Math.min(start + NODES_WRITTEN, length); i++) {
        const wire = wireAt(i)
        if (wire !== undefined) wires.push(wire)
      }
    } catch (error) {
      throw under(error, key, written + wires.length)
    }
    yield `${written > 0 && wires.length > 0 ? "," : ""}${stringify(wires).slice(1, -1)}`
    written += wires.length
  }
}

/** Without `describe`, the text is that of `Snapshot.toJson`, and a newline. With it, FAILED nodes have their errors too. */
export function* snapshotSlices<P>(
  state: State<P>,
  given: Fields,
  describe?: DescribeError,
  salvage?: Salvage
): Slices {
  const { graph, graphVersion, readyOrder } = state
  const metadata = salvage?.metadata(given) ?? given
  const version = yield* versionOf(state, describe)
  yield stringify(writeSnapshot({ version, metadata, graphVersion, readyOrder, nodes: [] })).slice(
    0,
    -"]}".length
  )
  yield* list("nodes", graph.nextSlot, (slot) => {
    if (!Graph.has(graph, slot)) return undefined
    const record = recordAt(state, slot, describe)
    return writeNode(salvage?.node(record) ?? record)
  })
  if (state.staged !== undefined) {
    const staged = stagedNodes(state)
    yield '],"staged":['
    yield* list("staged", staged.length, (i) => {
      const node = salvage ? salvage.staged(staged[i]!) : staged[i]
      return node && writeDefinition(node)
    })
  }
  yield "]}\n"
}
