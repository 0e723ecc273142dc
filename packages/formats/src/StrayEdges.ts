/** Finds the fields of a graph that are not read as edges, although they hold the ids of other nodes. */
import type { GraphData } from "@topoqueue/core/graph/Node"
import { describePath } from "@topoqueue/core/Messages"
import { quote } from "@topoqueue/core/Wording"
import { ITEMS, KEYS, Mentions, Place } from "./Mentions.js"
import { nodeShape } from "./Node.js"
import { suggestsEdges } from "./Spelling.js"

const MAX_WARNINGS = 100

const isNamedForEdges = (place: Place): boolean => suggestsEdges(String(place.field().at(-1)))

/** Whether `hits` values that are ids, among all the others at this place, are more than chance. */
const isBeyondChance = (place: Place, hits: number): boolean => {
  const { step, misses, hasNumbers, selves } = place
  // Small numbers are everywhere, so one that cannot be an edge rules out a whole list of them.
  if (hasNumbers) return step === ITEMS ? misses === 0 && selves === undefined : hits >= misses
  if (isNamedForEdges(place)) return true
  if (step === KEYS) return misses === 0 && hits > 1
  return step === ITEMS ? hits >= misses : hits > misses
}

/** Two nodes that are linked here and by no edge, if this is a place for links. */
const lostEdgeAt = (place: Place): string | undefined => {
  let hits = 0
  let example: string | undefined
  // A value that its own node has too is a label, as `"stage": "build"` is. But a root may be its own `parent`.
  const labels = place.selves && !isNamedForEdges(place) ? place.selves : undefined
  for (const [node, { count, looseFrom }] of place.targets!) {
    if (labels?.has(node)) continue
    hits += count
    if (looseFrom !== undefined) example ??= `${quote(looseFrom.id)} to ${quote(node.id)}`
  }
  return example !== undefined && isBeyondChance(place, hits) ? example : undefined
}

/**
 * One warning for each such field. `topKeys` are those of the metadata that stood beside the nodes.
 * `isTree` promises that no part of the input is shared, as in JSON that was just parsed.
 */
export const strayEdges = (
  { nodes, metadata }: GraphData<unknown>,
  topKeys: ReadonlyArray<string>,
  isTree: boolean
): ReadonlyArray<string> => {
  const mentions = new Mentions(nodes, isTree ? undefined : new Set())
  const [inNodes, inDocument] = [new Place(), new Place()]
  for (const node of nodes) {
    if (node.payload !== undefined) mentions.read(node.payload, inNodes.at("payload"), node)
    for (const key in node.extra) {
      // A field that has the name of one of ours can only have stood in `extra`.
      const parent = nodeShape.nameOf(key) === undefined ? inNodes : inNodes.at("extra")
      mentions.read(node.extra[key], parent.at(key), node)
    }
  }
  const placesInNodes = mentions.places.length
  const top = new Set(topKeys)
  for (const key of Object.keys(metadata))
    mentions.read(metadata[key], (top.has(key) ? inDocument : inDocument.at("metadata")).at(key))

  const warnings = new Map<string, string>()
  for (const [index, place] of mentions.places.entries()) {
    const edge = lostEdgeAt(place)
    if (edge === undefined) continue
    const field = `${index < placesInNodes ? "node" : "graph"} field ${describePath(place.field())}`
    if (warnings.has(field)) continue
    if (warnings.size === MAX_WARNINGS) return [...warnings.values(), "Still more fields hold ids of nodes"]
    const advice = `If it is meant to set their order, list the ids in each node's "deps"`
    warnings.set(field, `The ${field} links ${edge}, but is not read as dependencies. ${advice}`)
  }
  return [...warnings.values()]
}
