/** The format of a snapshot. */
import type { Definition, Fields } from "@topoqueue/core/graph/Node"
import { fifo } from "@topoqueue/core/scheduling/Policy"
import * as Step from "@topoqueue/core/state/Step"
import { describeProblems } from "@topoqueue/core/Messages"
import { isPastVersion1, type Snapshot, type SnapshotNode } from "@topoqueue/core/queries/Snapshot"
import { isRefusal, type Problem, type Reasons } from "@topoqueue/core/Refusal"
import * as Restore from "@topoqueue/core/transitions/Restore"
import * as Document from "../graph/Document.js"
import { at, describe, expected, Fault, type Path } from "../json/Fault.js"
import type { Format, ReadOptions } from "../json/Format.js"
import * as Node from "../graph/Node.js"
import type { Layout } from "../json/Scan.js"
import { Shape, type Table } from "../json/Shape.js"
import * as Value from "../json/Values.js"

type Progress = Omit<SnapshotNode, keyof Definition>

const firstProgressTable: Table<Omit<Progress, "found" | "needs" | "keeps" | "error">> = {
  state: { wire: "state", read: Value.state },
  attempts: { wire: "attempts", read: Value.count },
  readyOrder: { wire: "ready_order", read: Value.count },
  scoredAt: { wire: "scored_at", read: Value.count },
  superseded: { wire: "superseded", read: Value.boolean },
  retryAt: { wire: "retry_at", read: Value.finite },
  digest: { wire: "digest", read: Value.string },
  seen: { wire: "seen", read: Value.strings }
}

/** Typed so that a field which core adds to its snapshot does not compile until it is here. */
const progressTable: Table<Progress> = /* @__PURE__ */ Object.assign({}, firstProgressTable, {
  found: { wire: "found", read: Value.boolean },
  needs: { wire: "needs", read: Value.ids },
  keeps: { wire: "keeps", read: Value.ids },
  error: { wire: "error", read: Value.string }
})

const progressNames = /* @__PURE__ */ Object.keys(progressTable) as ReadonlyArray<keyof Progress>

const refusePayload = (): never => {
  throw new Fault("a snapshot holds no payloads")
}

type NodeFields = Node.DefinitionFields & Progress & { readonly payload: never }

const makeNodeShape = (progress: Partial<Table<Progress>>): Shape<NodeFields> =>
  new Shape<NodeFields>({
    ...Node.definitionTable,
    ...(progress as Table<Progress>),
    payload: { wire: "payload", read: refusePayload }
  })

/** By version. In the first, a key such as `found` is the user's own. */
export const nodeShapes = {
  1: /* @__PURE__ */ makeNodeShape(firstProgressTable),
  2: /* @__PURE__ */ makeNodeShape(progressTable)
}

type SnapshotFields = Omit<Snapshot, "nodes" | "staged"> & {
  readonly nodes: Document.NodeList
  readonly staged: Document.NodeList
}

const readVersion = (version: unknown): Snapshot["version"] => {
  if (version === 1 || version === "1") return 1
  if (version === 2 || version === "2") return 2
  if (version === undefined) throw new Fault("it is missing, so this is not a snapshot")
  throw new Fault(`unknown snapshot version ${describe(version)}: this release reads versions 1 and 2`)
}

export const makeShape = (): Shape<SnapshotFields> =>
  new Shape<SnapshotFields>({
    version: { wire: "version", read: readVersion },
    metadata: { wire: "metadata", read: Value.record },
    graphVersion: { wire: "graph_version", read: Value.count },
    readyOrder: { wire: "ready_order", read: Value.count },
    nodes: Document.nodeListField("nodes"),
    staged: Document.nodeListField("staged")
  })

const shape = /* @__PURE__ */ makeShape()

const commonLayout = /* @__PURE__ */ Document.layoutOf(shape, "nodes", "staged")

export const snapshotLayout: Layout = (parent, key) => {
  const name = parent === "node" ? nodeShapes[2].nameOf(key) : undefined
  return name === "needs" || name === "keeps" ? "edges" : commonLayout(parent, key)
}

const readNodeOf =
  (nodeShape: Shape<NodeFields>) =>
  (value: unknown, options: ReadOptions, key?: string): SnapshotNode => {
    const reading = nodeShape.read(value, options.equals)
    // Among a node's options, `needs` would be refused as a wrong name for `deps`.
    const { needs } = reading.fields
    const definition = needs === undefined ? reading : { ...reading, fields: { ...reading.fields } }
    if (needs !== undefined) delete definition.fields.needs
    const made = Node.readDefinition(nodeShape, definition, key, undefined)
    const { id, deps, after, priority, maxRetries, cost, resources, fingerprint, extra, state, attempts } =
      made
    const node = {
      id,
      deps,
      after,
      priority,
      maxRetries,
      cost,
      resources,
      fingerprint,
      extra,
      state,
      attempts
    }
    for (const name of progressNames) {
      if (reading.fields[name] !== undefined) (node as Node.Wire)[name] = reading.fields[name]
    }
    return node
  }

export const readDefinition = (value: unknown, options: ReadOptions, key?: string): Definition => {
  const { state, attempts, ...definition } = readNodeOf(nodeShapes[1])(value, options, key)
  if (state !== "PENDING" || attempts > 0 || progressNames.some((name) => name in definition)) {
    throw new Fault("a staged node cannot have progress")
  }
  return definition
}

const idOf = (problem: Problem): string => (problem._tag === "Cycle" ? problem.path[0]! : problem.id)

/** Restores the snapshot into a queue that is thrown away, so that the rules stay in core alone. */
export const checkRestorable = (snapshot: Snapshot, pathTo: (index: number) => Path): void => {
  const empty = Step.initial<undefined>({ policy: fifo })
  const outcome = isRefusal(empty) ? empty : Step.run(empty, 0, (draft) => Restore.check(draft, snapshot))
  if (!isRefusal(outcome)) return
  const refused: Reasons["DecodeError" | "InvalidGraph"] = outcome.reason
  if ("problems" in refused) {
    const id = idOf(refused.problems[0]!)
    throw new Fault(
      describeProblems(refused.problems),
      pathTo(snapshot.nodes.findIndex((node) => node.id === id))
    )
  }
  const [, index] = refused.path
  throw new Fault(refused.reason, typeof index === "number" ? pathTo(index) : refused.path)
}

const readSnapshot = (json: unknown, options: ReadOptions): Snapshot => {
  if (!Value.isRecord(json)) throw expected("a snapshot, as an object", json)
  // The version comes first: under another one, any other field may mean something else.
  const versionKey = shape.keyOf(json, "version") ?? "version"
  const version = at(versionKey, json[versionKey] ?? undefined, readVersion)
  const reading = shape.read(json, options.equals)
  const { readyOrder, staged } = reading.fields
  const list = shape.required(reading, "nodes")
  const { nodes, pathTo } = Document.readNodes(
    list,
    shape.keyOf(json, "nodes")!,
    options,
    readNodeOf(nodeShapes[version])
  )
  const snapshot: Snapshot = {
    version,
    metadata: Document.readMetadata(shape, reading),
    graphVersion: shape.required(reading, "graphVersion"),
    ...(readyOrder !== undefined && { readyOrder }),
    nodes,
    ...(staged && {
      staged: Document.readNodes(staged, shape.keyOf(json, "staged")!, options, readDefinition).nodes
    })
  }
  checkRestorable(snapshot, pathTo)
  return snapshot
}

/** A user's fields all go under `extra`, where no field of a later release can be taken for one. */
export const writeDefinition = (node: Definition): Node.Wire => {
  const wire = Node.writeDefinition(node)
  const extra = Node.extraOf(node)
  if (extra !== undefined) wire.extra = extra
  return wire
}

export const writeProgress = (progress: Progress, wire: Node.Wire): Node.Wire => {
  for (const name of progressNames) {
    const value = progress[name]
    if (value === undefined || (name === "attempts" && value === 0)) continue
    const field = progressTable[name]
    wire[field.wire] = at<unknown, unknown>(field.wire, value, field.read)
  }
  return wire
}

const progressShape = /* @__PURE__ */ new Shape<Progress>(progressTable)

export const readProgress = (value: unknown): Progress => {
  const reading = progressShape.read(value)
  return { state: progressShape.required(reading, "state"), attempts: 0, ...reading.fields }
}

export const writeNode = (node: SnapshotNode): Node.Wire => writeProgress(node, writeDefinition(node))

/** A reader of version 1 would take these fields for the user's own. */
const writeFirstNode = (node: SnapshotNode): Node.Wire => {
  if (isPastVersion1(node))
    throw new Fault("a snapshot of version 1 cannot hold found nodes or needs, nor errors")
  return writeNode(node)
}

export const writeSnapshot = ({
  version,
  metadata,
  graphVersion,
  readyOrder,
  nodes,
  staged
}: Snapshot): Fields => ({
  version: at("version", version, readVersion),
  metadata: Document.writeMetadata(metadata),
  graph_version: at("graph_version", graphVersion, Value.count),
  ...(readyOrder !== undefined && { ready_order: at("ready_order", readyOrder, Value.count) }),
  nodes: Document.writeNodes("nodes", nodes, version === 1 ? writeFirstNode : writeNode),
  ...(staged && { staged: Document.writeNodes("staged", staged, writeDefinition) })
})

export const snapshotFormat: Format<Snapshot> = {
  name: "Snapshot",
  is: (value): value is Snapshot =>
    Value.isRecord(value) &&
    (value.version === 1 || value.version === 2) &&
    Value.isRecord(value.metadata) &&
    typeof value.graphVersion === "number" &&
    Array.isArray(value.nodes) &&
    value.nodes.every(Node.isNode),
  read: readSnapshot,
  write: writeSnapshot
}
