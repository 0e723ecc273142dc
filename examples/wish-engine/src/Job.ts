import { createHash } from "node:crypto"
import { DAGData, Node } from "topoqueue"

/** What a node does: it runs its `command`, or else waits for its `seconds`, or else nothing. */
export interface Job {
  readonly seconds?: number | undefined
  readonly command?: string | undefined
}

export type Graph = DAGData.DAGData<Job>

/** A graph as it was read, and what the reader had to assume or leave out. */
export interface Reading {
  readonly graph: Graph
  readonly notes: ReadonlyArray<string>
  /** Where the graph may have been meant to run in another order. */
  readonly warnings: ReadonlyArray<string>
}

/** The nodes whose duration is anyone's guess. One with no work takes no time, if the others have times. */
export const untimed = ({ nodes }: Graph): ReadonlyArray<Node.Node<Job>> => {
  const lacking = nodes.filter(({ payload }) => payload.seconds === undefined)
  return lacking.length === nodes.length
    ? nodes
    : lacking.filter(({ payload }) => payload.command !== undefined)
}

// A hash, because a command may hold a secret and the fingerprint is saved.
const fingerprintOf = ({ payload: { command }, fingerprint }: Node.Node<Job>): string | undefined =>
  command === undefined
    ? fingerprint
    : createHash("sha256")
        .update(JSON.stringify([command, fingerprint]))
        .digest("hex")

/** Tells the queue what it needs to know of each job: how long it takes, and whether it has changed. */
export const forQueue = (graph: Graph, speed: number): Graph => {
  const hasTimes = graph.nodes.some(({ payload }) => payload.seconds !== undefined)
  const costOf = (node: Node.Node<Job>): number => {
    const { seconds, command } = node.payload
    if (command !== undefined) return seconds ?? node.cost
    return hasTimes ? (seconds ?? 0) / speed : node.cost
  }
  return DAGData.make(
    graph.nodes.map((node) => {
      const [cost, fingerprint] = [costOf(node), fingerprintOf(node)]
      const isSame = cost === node.cost && fingerprint === node.fingerprint
      return isSame ? node : Node.make(node.id, { ...node, cost, fingerprint })
    }),
    graph.metadata
  )
}
