/** The structure of a snapshot and of a picture. Both are grown by running a queue, so the rules stay in core. */
import * as Graph from "@topoqueue/core/graph/Graph"
import * as Core from "@topoqueue/core/graph/Node"
import type { Draft, State } from "@topoqueue/core/state/State"
import * as Step from "@topoqueue/core/state/Step"
import { visualizationSnapshot, type VisualizationSnapshot } from "@topoqueue/core/queries/Query"
import { snapshot, type Snapshot } from "@topoqueue/core/queries/Snapshot"
import { isRefusal } from "@topoqueue/core/Refusal"
import { cancel } from "@topoqueue/core/transitions/Cancel"
import { invalidate } from "@topoqueue/core/transitions/Invalidate"
import { need } from "@topoqueue/core/transitions/Need"
import { load, stage } from "@topoqueue/core/transitions/Reshape"
import { getReady, markDone, markFailed } from "@topoqueue/core/transitions/Runs"
import { definitionTable } from "../graph/Node.js"
import { makeShape as makeSnapshotShape, nodeShapes } from "../snapshot/Snapshot.js"
import { makeShape as makePictureShape } from "../snapshot/Visualization.js"
import { graphStructure, unusedId } from "./Graphs.js"
import { anything, arrayOf, literals, ofTable, type Outline, recordOf } from "./Outline.js"
import { state, string, struct, type Structure, union } from "./Outline.js"

type Move = (draft: Draft<unknown>, task: Core.Task<unknown>) => unknown

const newNode = (draft: Draft<unknown>, id: string): Core.Node<unknown> =>
  Core.make(
    unusedId(id, (id) => Graph.slotOf(draft.graph, id) !== undefined),
    {},
    undefined
  )

/** What becomes of a task that has just been taken. */
const moves: Readonly<Record<string, Move>> = {
  finish: (draft, task) => markDone(draft, task),
  finishWithDigest: (draft, task) => markDone(draft, task, "digest"),
  keepRunning: () => undefined,
  fail: (draft, task) => markFailed(draft, task, { retry: false }),
  retryLater: (draft, task) => markFailed(draft, task, { retryAfter: 1000 }),
  cancel: (draft, task) => cancel(draft, [task.id], false),
  invalidate: (draft, task) => invalidate(draft, [task.deps[0] ?? task.id]),
  finishAllAndInvalidate: (draft, task) => {
    for (let next: Core.Task<unknown> | undefined = task; next !== undefined; next = getReady(draft)) {
      markDone(draft, next)
      Step.settle(draft)
    }
    return invalidate(draft, [task.id])
  },
  need: (draft, task) => need(draft, task, newNode(draft, "found"), Object.is),
  stage: (draft, task) => stage(draft, [newNode(draft, `staged ${task.runId}`)])
}

const grownFromQueue = <A>(written: Outline, view: (state: State<unknown>) => A): Structure<A> => {
  const graph = graphStructure(undefined)
  return {
    written,
    seed: struct({ graph: graph.seed, moves: arrayOf(literals(...Object.keys(moves))) }),
    grow: (seed) => {
      const plan = seed as { readonly graph: unknown; readonly moves: ReadonlyArray<string> }
      // Only a pool can be refused here, and there is none.
      let queue = Step.initial({ earlyCutoff: true }) as State<unknown>
      const step = (transition: (draft: Draft<unknown>) => unknown): void => {
        const outcome = Step.run(queue, 0, transition)
        if (!isRefusal(outcome)) queue = outcome.state
      }
      step((draft) => load(draft, graph.grow(plan.graph)))
      for (const name of plan.moves) {
        let task: Core.Task<unknown> | undefined
        step((draft) => (task = getReady(draft)))
        step((draft) => task && moves[name]!(draft, task))
      }
      return view(queue)
    }
  }
}

export const snapshotStructure = (): Structure<Snapshot> => {
  const extra = recordOf(anything)
  const ofVersion = (version: Snapshot["version"]): Outline =>
    ofTable(makeSnapshotShape().table, ["version", "graphVersion", "nodes"], {
      version: literals(version),
      nodes: arrayOf(ofTable(nodeShapes[version].table, ["id"], { extra, payload: null })),
      staged: arrayOf(ofTable(definitionTable, ["id"], { extra }))
    })
  return grownFromQueue(union([ofVersion(1), ofVersion(2)]), snapshot)
}

export const visualizationStructure = (): Structure<VisualizationSnapshot> => {
  const { table } = makePictureShape()
  const written = ofTable(table, Object.keys(table) as Array<keyof VisualizationSnapshot>, {
    edges: arrayOf({ kind: "pair", item: string }),
    nodeStates: recordOf(state)
  })
  return grownFromQueue(written, visualizationSnapshot)
}
