/** Finds the jobs in a graph that the library has read from JSON. */
import * as Predicate from "effect/Predicate"
import { DAGData, Node } from "topoqueue"
import { BadInput } from "./BadInput.js"
import { type Column, columnMeant, columnNamed } from "./csv/columns.js"
import type { Job, Reading } from "./Job.js"
import { count, firstFew, quote } from "./text.js"

/** What the library leaves to us. These have the same names as in CSV. */
const jobFields = ["seconds", "command", "max_retries"] as const

type JobField = (typeof jobFields)[number]

const isJobField = (column: Column | undefined): column is JobField => jobFields.includes(column as JobField)

interface Meaning {
  readonly named: Column | undefined
  readonly meant: Column | undefined
}

const refuse = (node: Node.Node<unknown>, cause: string): BadInput =>
  new BadInput({ message: `node ${quote(node.id)}: ${cause}` })

const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || value === "" || (Array.isArray(value) && value.length === 0)

/** Adds the names of the other fields to `ignored`. */
const fieldsOf = (
  node: Node.Node<unknown>,
  meaningOf: (key: string) => Meaning,
  ignored: Set<string>
): Map<JobField, unknown> => {
  const { payload, extra } = node
  const entries = Object.entries(Predicate.isRecord(payload) ? payload : { payload }).concat(
    Object.entries(extra)
  )
  const given = new Set(entries.map(([key]) => meaningOf(key).named))
  const fields = new Map<JobField, unknown>()
  for (const [key, value] of entries) {
    const { named, meant } = meaningOf(key)
    if (isJobField(named)) {
      if (value === null || value === "") continue
      if (fields.has(named) && fields.get(named) !== value)
        throw refuse(node, `${named} is given twice, with different values`)
      fields.set(named, value)
    } else if (
      // A near miss of "retries", such as "retried", may be a word of its own, and only gets the note.
      (meant === "seconds" || meant === "command") &&
      !given.has(meant)
    ) {
      throw refuse(node, `the field ${quote(key)} looks like ${meant}. Rename it`)
    } else if (!isBlank(value)) {
      ignored.add(key)
    }
  }
  return fields
}

const numberOf = (node: Node.Node<unknown>, name: JobField, given: unknown): number | undefined => {
  if (given === undefined) return undefined
  const value = Predicate.isString(given) && given.trim() !== "" ? Number(given) : given
  const [isValid, kind] =
    name === "seconds" ? [Number.isFinite, "number"] : [Number.isSafeInteger, "whole number"]
  if (Predicate.isNumber(value) && isValid(value) && value >= 0) return value
  throw refuse(
    node,
    `${name} must be a ${kind} from 0 up${Predicate.isString(given) ? `, not ${quote(given)}` : ""}`
  )
}

const withJob = (node: Node.Node<unknown>, fields: ReadonlyMap<JobField, unknown>): Node.Node<Job> => {
  const seconds = numberOf(node, "seconds", fields.get("seconds"))
  const command = fields.get("command")
  if (command !== undefined && !Predicate.isString(command)) throw refuse(node, "command must be a string")
  const maxRetries = numberOf(node, "max_retries", fields.get("max_retries")) ?? node.maxRetries
  if (node.maxRetries !== 0 && node.maxRetries !== maxRetries)
    throw refuse(node, "max_retries is given twice, with different values")
  const payload = { seconds, command: command?.trim() || undefined }
  return Node.make(node.id, { ...node, maxRetries, extra: {}, payload })
}

/** Throws `BadInput`. A job's fields may be in a node's `payload`, or beside its other fields. */
export const readJobs = ({ nodes, metadata }: DAGData.DAGData<unknown>): Omit<Reading, "warnings"> => {
  const meanings = new Map<string, Meaning>()
  const meaningOf = (key: string): Meaning => {
    if (!meanings.has(key)) meanings.set(key, { named: columnNamed(key), meant: columnMeant(key) })
    return meanings.get(key)!
  }
  const ignored = new Set<string>()
  const jobs = nodes.map((node) => withJob(node, fieldsOf(node, meaningOf, ignored)))
  const note = `ignored ${count(ignored.size, "field")}: ${firstFew([...ignored], 5, quote).join(", ")}`
  return { graph: DAGData.make(jobs, metadata), notes: ignored.size > 0 ? [note] : [] }
}
