/** A sum of two regions, for a test and its child process. */
import * as Schema from "effect/Schema"
import { DAGData, Node, ResultStore } from "topoqueue"
import { FileResultStore } from "topoqueue/platform"

export class Totals extends ResultStore.Tag("Totals")<Totals, number>() {}

export const totalsIn = (root: string) =>
  FileResultStore.layer(Totals, { directory: `${root}/results`, schema: Schema.Number })

export const regions = (fingerprintOfNorth: string) =>
  DAGData.make([
    Node.make("north", { payload: 20, fingerprint: fingerprintOfNorth }),
    Node.make("south", { payload: 22 }),
    Node.make("all", { deps: ["north", "south"], payload: 0 })
  ])
