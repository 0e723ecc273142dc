/** Counts how often the values at each place in a user's own fields are the ids of nodes. */
import { type Node, upstreamIds } from "@topoqueue/core/graph/Node"
import type { Path } from "./Fault.js"
import { defaults } from "./Limits.js"
import { namesOneNode } from "./Spelling.js"
import { isPlain } from "./Storable.js"

type AnyNode = Node<unknown>

/** How often a node is named, and the first to name it that has no edge to or from it. */
export interface Target {
  count: number
  looseFrom: AnyNode | undefined
}

/** One place in all nodes, such as each `payload.inputs[i].from`. */
export class Place {
  /** Values that are no id. */
  misses = 0
  hasNumbers = false
  targets: Map<AnyNode, Target> | undefined
  /** The nodes that give their own id here. */
  selves: Set<AnyNode> | undefined
  private inner: Map<string | symbol, Place> | undefined
  private takesNumbers: boolean | undefined

  constructor(
    readonly parent?: Place,
    readonly step: string | symbol = ""
  ) {}

  at(step: string | symbol): Place {
    let place = (this.inner ??= new Map()).get(step)
    if (place === undefined) this.inner.set(step, (place = new Place(this, step)))
    return place
  }

  /** A lone number is an amount, unless its key says otherwise. */
  mayHoldNumericIds(isInNode: boolean): boolean {
    return (this.takesNumbers ??= typeof this.step !== "string" || namesOneNode(this.step, isInNode))
  }

  /** The keys that lead here, as far as the first list. */
  field(): Path {
    const steps = [this.step]
    for (let place = this.parent; place?.parent !== undefined; place = place.parent) steps.push(place.step)
    const end = steps.reverse().findIndex((step) => typeof step !== "string")
    return (end < 0 ? steps : steps.slice(0, end)) as Path
  }
}

/** The step to any item of an array, or to any value of an object that is keyed by id. */
export const ITEMS = /* @__PURE__ */ Symbol("items")
/** The step to the keys of an object. */
export const KEYS = /* @__PURE__ */ Symbol("keys")

const separator = /[,;|→\n]|[-=>]>/
const space = /\s/

// Up to this many ids, a search is quicker than building a Set.
const FEW_IDS = 12

export class Mentions {
  /** The places where one node names another. */
  readonly places: Array<Place> = []
  private index: Map<string, AnyNode> | undefined
  private readonly upstream = new Map<AnyNode, ReadonlySet<string>>()
  /** Whose field is being read. Beside the nodes, that is the first node that an entry names. */
  private owner: AnyNode | undefined
  private isInNode = true
  private links = 0

  /** `seen` is for input that is not fresh from text, whose parts may be shared or circular. */
  constructor(
    private readonly nodes: ReadonlyArray<AnyNode>,
    private readonly seen: Set<object> | undefined
  ) {}

  /** Reads a field of `owner`, or with no owner a field of the document. */
  read(value: unknown, place: Place, owner?: AnyNode): void {
    this.owner = owner
    this.isInNode = owner !== undefined
    this.visit(value, place, 0)
  }

  private visit(value: unknown, place: Place, depth: number): void {
    if (typeof value === "string") return this.text(value, place)
    if (typeof value === "number") return this.number(value, place)
    if (typeof value !== "object" || value === null || depth > defaults.maxDepth) return
    if (this.seen?.has(value)) return
    this.seen?.add(value)
    if (Array.isArray(value)) this.items(value, place.at(ITEMS), depth + 1)
    else if (isPlain(value)) this.members(value as Record<string, unknown>, place, depth + 1)
  }

  private items(items: ReadonlyArray<unknown>, place: Place, depth: number): void {
    const { owner } = this
    for (const item of items) {
      this.visit(item, place, depth)
      if (typeof item === "object") this.owner = owner
    }
  }

  private members(fields: Record<string, unknown>, place: Place, depth: number): void {
    // The keys of a payload are its fields' names. Further in, they may be ids.
    const mayBeIds = !this.isInNode || depth > 1 || place.step !== "payload"
    for (const key of Object.keys(fields)) {
      const node = mayBeIds ? this.find(key) : undefined
      if (node !== undefined && this.owner === undefined) {
        this.owner = node
        this.visit(fields[key], place.at(ITEMS), depth)
        this.owner = undefined
      } else {
        if (mayBeIds) this.count(node, place.at(KEYS))
        const { owner, links } = this
        this.visit(fields[key], place.at(key), depth)
        // A member that holds both ends of a link is an entry of its own.
        if (this.links > links) this.owner = owner
      }
    }
  }

  private text(text: string, place: Place): void {
    if (text === "") return
    const node = this.find(text)
    if (node !== undefined) return this.count(node, place)
    const parts = this.listedIn(text, separator) ?? this.listedIn(text, space)
    if (parts === undefined) return this.count(undefined, place)
    for (const part of parts) this.count(part, place)
  }

  /** The nodes, if the text is a list of nothing but ids. Most text is ruled out by its first part. */
  private listedIn(text: string, between: RegExp): ReadonlyArray<AnyNode> | undefined {
    const end = text.search(between)
    if (end < 0 || (end > 0 && this.find(text.slice(0, end).trim()) === undefined)) return undefined
    const nodes = text.split(between).flatMap((part) => (part.trim() === "" ? [] : this.find(part.trim())))
    return nodes.includes(undefined) ? undefined : (nodes as Array<AnyNode>)
  }

  private number(number: number, place: Place): void {
    if (!place.mayHoldNumericIds(this.isInNode)) return
    const node = Number.isSafeInteger(number) ? this.find(String(number)) : undefined
    if (node !== undefined) place.hasNumbers = true
    this.count(node, place)
  }

  private count(node: AnyNode | undefined, place: Place): void {
    const { owner } = this
    if (node === undefined) place.misses++
    else if (owner === undefined) this.owner = node
    else if (node === owner) (place.selves ??= new Set()).add(node)
    else {
      if (place.targets === undefined) this.places.push(place)
      let target = (place.targets ??= new Map()).get(node)
      if (target === undefined) place.targets.set(node, (target = { count: 0, looseFrom: undefined }))
      target.count++
      this.links++
      if (target.looseFrom === undefined && !this.waitsFor(owner, node) && !this.waitsFor(node, owner))
        target.looseFrom = owner
    }
  }

  private find(id: string): AnyNode | undefined {
    if (this.index === undefined) {
      this.index = new Map()
      for (const node of this.nodes) this.index.set(node.id, node)
    }
    return this.index.get(id)
  }

  private waitsFor(node: AnyNode, { id }: AnyNode): boolean {
    if (node.deps.length + node.after.length <= FEW_IDS) return upstreamIds(node).includes(id)
    let ids = this.upstream.get(node)
    if (ids === undefined) this.upstream.set(node, (ids = new Set(upstreamIds(node))))
    return ids.has(id)
  }
}
