/** JSON, to and from text. */
import { describeCause } from "@topoqueue/core/Messages"
import { expected, Fault } from "./Fault.js"
import { type Limits, resolveLimits } from "./Limits.js"
import { type KeyOrder, type Layout, scan } from "./Scan.js"

/** A first line, past any comments, that opens a YAML document, list or mapping. */
const yaml = /^(?:[ \t]*(?:#.*)?\r?\n){0,100}(?:---|- |[\w-]+:)/

export const parse = (
  input: string,
  limits: Limits | undefined,
  layout: Layout
): readonly [unknown, KeyOrder] => {
  if (typeof input !== "string") throw expected("JSON as a string", input)
  const text = input.replace(/^\uFEFF+/, "")
  if (layout("document", "nodes") === "nodes" && yaml.test(text.slice(0, 10_000)))
    throw new Fault(`expected JSON, as { "nodes": [...] }, found what looks like YAML`)
  const order = scan(text, resolveLimits(limits), layout)
  return [JSON.parse(text), order]
}

export const stringify = (json: unknown): string => {
  try {
    return JSON.stringify(json)
  } catch (error) {
    throw new Fault(
      error instanceof RangeError ? "the text would be longer than a string can be" : describeCause(error)
    )
  }
}
