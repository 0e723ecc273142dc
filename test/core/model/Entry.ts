/** What the model holds for each node. Its lists are replaced, never changed, so a shallow copy is enough. */
import type { Spec } from "./graph.js"

export interface Rank {
  score: ReadonlyArray<number>
  readyOrder: number
  graphVersion: number
  added: number
  /** Of a run that is to take its units back. */
  isReturning?: boolean
}

export interface Run {
  runId: number
  superseded: boolean
  /** What it asked for when it was taken. It holds none of that while it waits. */
  units: Spec["resources"]
  isWaiting: boolean
  outsideWaits: number
}

export interface Entry {
  spec: Spec
  added: number
  state: string
  attempts: number
  rank?: Rank
  run?: Run
  retryAt?: number
  digest?: string
  /** How each node that it waits for stood when it finished, for as long as its result may be reused. */
  seen?: Map<string, string>
  found?: { root?: string; hasPayload: boolean }
  needs: ReadonlyArray<string>
  /** The found nodes that an earlier run needed. */
  keeps: ReadonlyArray<string>
}

export const isWaiting = (node: Entry) => node.state === "PENDING" || node.state === "DIRTY"

export const hasEnded = (node: Entry) => ["DONE", "FAILED", "CANCELED"].includes(node.state)

export const idsOf = (nodes: ReadonlyArray<Entry>) => nodes.map((node) => node.spec.id)
