/** Finds the jobs in a graph that the library has read from JSON. */
import * as Predicate from "effect/Predicate"
import { DAGData, Node } from "topoqueue"
import { BadInput } from "./BadInput.js"
import type { Graph, Job } from "./Job.js"
import { isTypoOf, simplify } from "./names.js"
import { quote } from "./text.js"

const refuse = (node: Node.Node<unknown>, cause: string): BadInput =>
  new BadInput({ message: `node ${quote(node.id)}: ${cause}` })

const fieldOf = (node: Node.Node<unknown>, name: keyof Job): unknown => {
  const fields = Object.entries(Predicate.isRecord(node.payload) ? node.payload : {}).concat(
    Object.entries(node.extra)
  )
  const named = fields.filter(([key]) => simplify(key) === name)
  const typo = named.length === 0 ? fields.find(([key]) => isTypoOf(simplify(key), name)) : undefined
  if (typo !== undefined) throw refuse(node, `the field ${quote(typo[0])} looks like ${name}. Rename it`)
  const values = new Set(named.map(([, value]) => value).filter((value) => value !== null && value !== ""))
  if (values.size > 1) throw refuse(node, `${name} is given twice, with different values`)
  return [...values][0]
}

const jobOf = (node: Node.Node<unknown>): Job => {
  const given = fieldOf(node, "seconds")
  const seconds = Predicate.isString(given) && given.trim() !== "" ? Number(given) : given
  if (seconds !== undefined && !(Predicate.isNumber(seconds) && Number.isFinite(seconds) && seconds >= 0))
    throw refuse(
      node,
      `seconds must be a number from 0 up${Predicate.isString(given) ? `, not ${quote(given)}` : ""}`
    )
  const command = fieldOf(node, "command")
  if (command !== undefined && !Predicate.isString(command)) throw refuse(node, "command must be a string")
  return { seconds, command: command?.trim() || undefined }
}

/** Throws `BadInput`. `seconds` and `command` may be in a node's `payload`, or beside its other fields. */
export const readJobs = ({ nodes, metadata }: DAGData.DAGData<unknown>): Graph =>
  DAGData.make(
    nodes.map((node) => Node.make(node.id, { ...node, extra: {}, payload: jobOf(node) })),
    metadata
  )
