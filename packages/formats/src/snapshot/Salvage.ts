/** Leaves out what JSON cannot hold, so that one odd value does not keep all progress off the disk. */
import type { Definition, Fields } from "@topoqueue/core/graph/Node"
import { writeMetadata } from "../graph/Document.js"
import { Fault, type Path } from "../json/Fault.js"
import { extraOf, writeDefinition } from "../graph/Node.js"

const faultOf = (write: () => unknown): Fault | undefined => {
  try {
    return void write()
  } catch (error) {
    if (error instanceof Fault) return error
    throw error
  }
}

const fitting = (fields: Fields, write: (fields: Fields) => unknown): Fields =>
  Object.fromEntries(
    Object.entries(fields).filter(([key, value]) => faultOf(() => write({ [key]: value })) === undefined)
  )

export class Salvage {
  /** Why something was first left out. */
  firstLoss: Fault | undefined

  metadata(metadata: Fields): Fields {
    return this.takes(() => writeMetadata(metadata)) ? metadata : fitting(metadata, writeMetadata)
  }

  /** The queue has checked all other fields of a node in its graph. */
  node<N extends Definition>(node: N, list = "nodes"): N {
    if (this.takes(() => extraOf(node), list, node.id)) return node
    return { ...node, extra: fitting(node.extra, (extra) => extraOf({ ...node, extra })) }
  }

  /** Nothing for one that `validate` would refuse. */
  staged(node: Definition): Definition | undefined {
    const isSound = this.takes(() => writeDefinition(node), "staged", String(node.id))
    return isSound ? this.node(node, "staged") : undefined
  }

  private takes(write: () => unknown, ...path: Path): boolean {
    const fault = faultOf(write)
    this.firstLoss ??= fault?.under(...path)
    return fault === undefined
  }
}
