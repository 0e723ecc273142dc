/** Any value at all, as JSON of a bounded size. A task may fail with anything, and its event must be logged. */
import type { Fields } from "@topoqueue/core/graph/Node"
import { put } from "./Values.js"

const MAX_DEPTH = 32
const MAX_VALUES = 10_000
const MAX_CHARACTERS = 1_000_000

const TRUNCATED = "[Truncated]"

/** An error's name, message and cause are not enumerable. Its stack is left out, as Effect's own schemas do. */
const keysOf = (value: object): Iterable<string> =>
  value instanceof Error
    ? new Set(["name", "message", ...Object.keys(value).filter((key) => key !== "stack"), "cause", "errors"])
    : Object.keys(value)

class Sketcher {
  private readonly ancestors: Array<object> = []
  private values = 0
  private characters = 0

  /** Takes a thunk, since a getter or a proxy may throw. */
  draw(get: () => unknown): unknown {
    const depth = this.ancestors.length
    this.values++
    try {
      const value = get()
      if (typeof value === "object" && value !== null) return this.object(value)
      if (value === undefined || value === null || typeof value === "boolean" || Number.isFinite(value))
        return value
      return this.text(typeof value === "function" ? `[Function ${value.name}]` : String(value))
    } catch {
      return "[Unreadable]"
    } finally {
      this.ancestors.length = depth
    }
  }

  private text(text: string): string {
    const room = Math.max(0, MAX_CHARACTERS - this.characters)
    this.characters += text.length
    return text.length > room ? text.slice(0, room) + TRUNCATED : text
  }

  private object(value: object): unknown {
    if (this.ancestors.includes(value)) return "[Circular]"
    if (this.ancestors.length >= MAX_DEPTH) return TRUNCATED
    this.ancestors.push(value)
    if (Array.isArray(value) || value instanceof Set || value instanceof Map || value instanceof Uint8Array) {
      return this.items(value)
    }
    if (value instanceof RegExp) return this.text(String(value))
    const { toJSON } = value as Fields
    if (typeof toJSON === "function" && !(value instanceof Error)) {
      const json: unknown = toJSON.call(value)
      if (json !== value) return this.draw(() => json)
    }
    return this.fields(value as Fields)
  }

  private items(value: Iterable<unknown>): unknown {
    const items: Array<unknown> = []
    for (const item of value) {
      if (this.values >= MAX_VALUES) return [...items, TRUNCATED]
      items.push(this.draw(() => item) ?? null)
    }
    return items
  }

  private fields(value: Fields): unknown {
    const fields: Record<string, unknown> = {}
    for (const key of keysOf(value)) {
      if (this.values >= MAX_VALUES) return { ...fields, "…": TRUNCATED }
      const field = this.draw(() => value[key])
      if (field !== undefined) put(fields, this.text(key), field)
    }
    return fields
  }
}

export const sketch = (value: unknown): unknown => new Sketcher().draw(() => value) ?? null
