/** Ways to corrupt a sound state. Each gives the fields to put in place of the state's own. */
import * as Vector from "@topoqueue/core/collections/Vector"
import * as Graph from "@topoqueue/core/graph/Graph"
import * as Cell from "@topoqueue/core/state/Cell"
import { box, unbox } from "@topoqueue/runtime/internal/StateBox"
import type { QueueState } from "topoqueue"
import { Invariants } from "topoqueue/testing"

export const damaging = (sound: QueueState.QueueState<unknown>) => {
  const core: any = unbox(sound)
  const slot = (id: string) => Graph.slotOf(core.graph, id)!
  const at = (column: string, id: string): any => Vector.get(core[column], slot(id))
  const setIn = (vector: any, id: string, value: unknown) =>
    Vector.set(vector, slot(id), value, core.edit + 1)
  const put = (column: string, id: string, value: unknown) => ({ [column]: setIn(core[column], id, value) })
  const putIn = (part: string, column: string, id: string, value: unknown) => ({
    [part]: { ...core[part], [column]: setIn(core[part][column], id, value) }
  })
  return {
    core,
    slot,
    at,
    setIn,
    put,
    putIn,
    redefine: (id: string, fields: object) =>
      putIn("graph", "nodes", id, { ...Graph.nodeAt(core.graph, slot(id)), ...fields }),
    inState: (id: string, code: Cell.Code) => put("cells", id, Cell.withState(at("cells", id), code)),
    pool: (name: string, fields: object) => ({
      pools: new Map(core.pools).set(name, { ...core.pools.get(name), ...fields })
    }),
    faultsAfter: (damage: object) => Invariants.check(box({ ...core, ...damage }))
  }
}
