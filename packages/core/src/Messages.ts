/** The wording of errors. Each message is one line, and stays short however large the input. */
import type { Problem } from "./Refusal.js"
import { list, messageOf, quote, spellOut } from "./Wording.js"

const MAX_PROBLEMS = 8
const MAX_CYCLE_IDS = 13
const MAX_PROBLEMS_LENGTH = 1500
const MAX_PATH_KEYS = 12
const MAX_CAUSE_LENGTH = 300

const fieldRules: Readonly<Record<string, string>> = {
  id: "it must be a string",
  deps: "it must be an array of ids",
  after: "it must be an array of ids",
  priority: "it must be a finite number",
  maxRetries: "it must be a whole number from 0 up",
  cost: "it must be a finite number from 0 up",
  resources: "it must give each pool a finite number from 0 up",
  fingerprint: "it must be a string",
  extra: "it must be an object"
}

const describeProblem = (problem: Problem): string => {
  switch (problem._tag) {
    case "DuplicateId":
      return `the id ${quote(problem.id)} is used more than once`
    case "MissingDependency":
      return `${quote(problem.id)} depends on ${quote(problem.dependency)}, which is missing`
    case "Cycle":
      return `cycle ${list(problem.path, quote, " needs ", MAX_CYCLE_IDS)}`
    case "InvalidField":
      if (problem.field === "nodes") return problem.detail!
      return `${quote(problem.id)} has invalid ${problem.field} (${problem.detail ?? fieldRules[problem.field]})`
  }
}

export const describeProblems = (problems: ReadonlyArray<Problem>): string => {
  const lines = problems.slice(0, MAX_PROBLEMS).map(describeProblem)
  while (lines.length > 1 && lines.join("").length > MAX_PROBLEMS_LENGTH) lines.pop()
  return spellOut(list(problems, describeProblem, "; ", lines.length))
}

const describeKey = (key: string | number): string =>
  typeof key === "number" ? `[${key}]` : /^[A-Za-z_]\w{0,60}$/.test(key) ? `.${key}` : `[${quote(key)}]`

export const describePath = (path: ReadonlyArray<string | number>): string =>
  list(path, describeKey, "", MAX_PATH_KEYS).replace(/^\./, "")

/** An object as JSON, in which each part is given once, so that a circular one has an end. */
const showPlainly = (value: unknown): string | undefined => {
  if (typeof value !== "object") return String(value)
  const seen = new Set<unknown>()
  try {
    return JSON.stringify(value, (_, part: unknown) => {
      if (typeof part !== "object" || part === null) return part
      if (seen.has(part)) return undefined
      seen.add(part)
      return part
    })
  } catch {
    return undefined
  }
}

type Show = (value: unknown) => string | undefined

/** A getter or a `toString` of the user's may throw, and neither `explain` nor a checkpoint must fail for that. */
const textOf = (cause: unknown, show: Show): string => {
  try {
    return messageOf(cause) ?? show(cause) ?? String(cause)
  } catch {
    return "an error that cannot be shown"
  }
}

/** Anything that was thrown: by its message if it has one, and otherwise by `show`. */
export const describeCauseWith = (cause: unknown, show: Show): string => {
  const text = spellOut(textOf(cause, show).slice(0, MAX_CAUSE_LENGTH + 1))
  return text.length > MAX_CAUSE_LENGTH ? `${text.slice(0, MAX_CAUSE_LENGTH)}…` : text
}

export const describeCause = (cause: unknown): string => describeCauseWith(cause, showPlainly)
