/**
 * One pass over JSON text that builds no values. It does what `JSON.parse` cannot: it stops at a limit
 * before memory is spent, refuses a repeated key, and gives a syntax error its line and path.
 */
import { quote } from "@topoqueue/core/Wording"
import { Char, Cursor } from "./Cursor.js"
import { Fault, type Path } from "./Fault.js"
import { type AllLimits, pastLimit } from "./Limits.js"

/** What an array or object is to the graph. A `standIn` holds edges if its node has no `deps`. */
export type Role = "document" | "nodes" | "node" | "deps" | "standIn" | "edges" | "other"

/** The role of what stands under a key of the document or of a node. */
export type Layout = (parent: "document" | "node", key: string) => Role

/** The keys of each object of nodes, in the text's order, by the document's key for that object. */
export type KeyOrder = ReadonlyMap<string, ReadonlyArray<string>>

interface Frame {
  readonly role: Role
  readonly isObject: boolean
  /** Where its keys begin in `keyStarts`. */
  readonly firstKey: number
  members: number
}

// Up to this many keys, comparing them pairwise is quicker than building a Set.
const FEW_KEYS = 12

// The keys of a larger object are compared last, so that they cannot fill the heap before a limit is met.
const MANY_KEYS = 100_000

// V8 takes quadratic time to build an object with more than 2^23 keys.
const MAX_KEYS = 8_000_000

const indexOfRepeat = (keys: ReadonlyArray<string>): number => {
  if (keys.length <= FEW_KEYS) return keys.findIndex((key, i) => keys.indexOf(key) < i)
  const seen = new Set<string>()
  return keys.findIndex((key, i) => seen.add(key).size === i)
}

class Scanner {
  readonly keyOrder = new Map<string, ReadonlyArray<string>>()
  private readonly frames: Array<Frame> = []
  /** The offset of each key of the objects that are open. */
  private readonly keyStarts: Array<number> = []
  private readonly lastChecks: Array<() => void> = []
  private values = 0
  private nodes = 0
  private edges = 0
  /** Of the node that is open. */
  private standInEdges = 0
  private hasDeps = false

  constructor(
    private readonly cursor: Cursor,
    private readonly limits: AllLimits,
    private readonly layout: Layout
  ) {}

  run(): void {
    const { cursor, frames } = this
    this.value(undefined)
    while (frames.length > 0) {
      const frame = frames[frames.length - 1]!
      if (cursor.skip(frame.isObject ? Char.CloseBrace : Char.CloseBracket)) this.close(frame)
      else this.member(frame)
    }
    cursor.end()
    for (const check of this.lastChecks) check()
  }

  /** The way to the value that is being read. */
  path(): Path {
    return this.frames.flatMap(({ isObject, firstKey, members }) =>
      members === 0
        ? []
        : isObject
          ? this.cursor.stringAt(this.keyStarts[firstKey + members - 1]!)
          : members - 1
    )
  }

  private member(frame: Frame): void {
    const { cursor, limits } = this
    if (frame.members > 0) cursor.expect(Char.Comma, frame.isObject ? `"," or "}"` : `"," or "]"`)
    if (frame.isObject) this.keyStarts.push(cursor.key())
    frame.members++
    if (frame.role === "nodes" && ++this.nodes > limits.maxNodes) throw pastLimit(limits, "maxNodes")
    if (frame.role === "deps" || frame.role === "edges") this.addEdges(1)
    if (frame.isObject) {
      if (frame.members > MAX_KEYS) throw new Fault(`one object has more than ${MAX_KEYS} keys: use an array`)
      cursor.expect(Char.Colon, `":"`)
    }
    this.value(frame)
  }

  private addEdges(count: number): void {
    if ((this.edges += count) > this.limits.maxEdges) throw pastLimit(this.limits, "maxEdges")
  }

  /** Only at its end is it known whether a node has `deps`. */
  private countStandIns(closed: Role, members: number): void {
    if (closed === "deps") this.hasDeps = true
    else if (closed === "standIn") this.standInEdges += members
    else if (closed === "node") {
      if (!this.hasDeps) this.addEdges(this.standInEdges)
      this.standInEdges = 0
      this.hasDeps = false
    }
  }

  private value(parent: Frame | undefined): void {
    const { cursor, frames, limits } = this
    if (++this.values > limits.maxValues) throw pastLimit(limits, "maxValues")
    const isObject = cursor.skip(Char.OpenBrace)
    if (!isObject && !cursor.skip(Char.OpenBracket)) return cursor.scalar()
    if (frames.length >= limits.maxDepth) throw pastLimit(limits, "maxDepth")
    frames.push({ role: this.roleIn(parent), isObject, firstKey: this.keyStarts.length, members: 0 })
  }

  private roleIn(parent: Frame | undefined): Role {
    if (parent === undefined) return "document"
    const { role, isObject } = parent
    if (role === "nodes") return "node"
    return isObject && (role === "document" || role === "node") ? this.layout(role, this.lastKey()) : "other"
  }

  private lastKey(): string {
    return this.cursor.stringAt(this.keyStarts[this.keyStarts.length - 1]!)
  }

  private close({ isObject, firstKey, members, role }: Frame): void {
    const { keyStarts } = this
    this.frames.pop()
    this.countStandIns(role, members)
    if (!isObject || members === 0) return
    const starts = keyStarts.splice(firstKey)
    const listKey = role === "nodes" ? this.lastKey() : undefined
    if (members <= MANY_KEYS) return this.checkKeys(starts, listKey)
    const [kept, path] = [Uint32Array.from(starts), this.path()]
    this.lastChecks.push(() => this.checkKeys(Array.from(kept), listKey, path))
  }

  private checkKeys(starts: ReadonlyArray<number>, listKey: string | undefined, path?: Path): void {
    const keys = starts.map((start) => this.cursor.stringAt(start))
    const repeat = indexOfRepeat(keys)
    if (repeat >= 0) {
      const place = this.cursor.place(starts[repeat]!)
      throw new Fault(`the key ${quote(keys[repeat])} is given twice, the second time at ${place}`, path)
    }
    if (listKey !== undefined) this.keyOrder.set(listKey, keys)
  }
}

/** Throws a Fault unless `JSON.parse` would read all of the text, losing nothing, within the limits. */
export const scan = (text: string, limits: AllLimits, layout: Layout): KeyOrder => {
  if (text.length > limits.maxBytes) throw pastLimit(limits, "maxBytes")
  const scanner = new Scanner(new Cursor(text), limits, layout)
  try {
    scanner.run()
    return scanner.keyOrder
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.reason, [...scanner.path(), ...error.path]) : error
  }
}
