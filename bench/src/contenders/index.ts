import type { Contender } from "./contender.js"
import { jobContenders, jobsOnEffect4 } from "./jobs/index.js"

export interface Entry {
  /** The `rival` is what the targets compare us with. A `peer` is any other scheduler. */
  readonly side: "ours" | "rival" | "peer"
  /** On demand, so that a process holds the code of one contender only. */
  readonly load: () => Promise<Contender>
}

const ours = (pick: (module: Awaited<ReturnType<typeof loadOurs>>) => Contender): Entry => ({
  side: "ours",
  load: async () => pick(await loadOurs())
})
const loadOurs = () => import("./topoqueue.js")

export const contenders = {
  defaults: ours((module) => module.defaults),
  store: ours((module) => module.store),
  all: ours((module) => module.allServices),
  yielding: ours((module) => module.yielding),
  "by-hand": ours((module) => module.byHand),
  "by-hand-store": ours((module) => module.byHandWithStore),
  telemetry: ours((module) => module.telemetry),
  pure: { side: "ours", load: async () => (await import("./pure.js")).pure },
  "p-graph": { side: "rival", load: async () => (await import("./pGraph.js")).pGraph },
  "p-graph-yielding": { side: "rival", load: async () => (await import("./pGraph.js")).pGraphYielding },
  floor: { side: "peer", load: async () => (await import("./floor.js")).floor },
  "graph-run": { side: "peer", load: async () => (await import("./graphRun.js")).graphRunner },
  "async.auto": { side: "peer", load: async () => (await import("./asyncAuto.js")).asyncAuto },
  "operation-graph": { side: "peer", load: async () => (await import("./operationGraph.js")).operationGraph },
  Deferred: { side: "peer", load: async () => (await import("./deferred.js")).deferred },
  ...jobContenders
} satisfies Record<string, Entry>

export type Name = keyof typeof contenders

export const names = Object.keys(contenders) as ReadonlyArray<Name>

/** Those that are timed on Effect 4 too. */
export const onEffect4: ReadonlyArray<Name> = [
  "defaults",
  "store",
  "all",
  "yielding",
  "by-hand-store",
  ...jobsOnEffect4
]
