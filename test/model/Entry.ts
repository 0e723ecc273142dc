/** What the model holds for each node. */
import type { Spec } from "./graph.js"

export interface Rank {
  score: ReadonlyArray<number>
  readyOrder: number
  graphVersion: number
  added: number
}

export interface Entry {
  spec: Spec
  added: number
  state: string
  attempts: number
  rank?: Rank
  run?: { runId: number; superseded: boolean; holds: Spec["resources"] }
  retryAt?: number
  digest?: string
  /** How each node that it waits for stood when it finished, for as long as its result may be reused. */
  seen?: Map<string, string>
}
