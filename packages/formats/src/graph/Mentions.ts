/** Finds where a field names nodes. */
import type { Node } from "@topoqueue/core/graph/Node"
import type { Path } from "../json/Fault.js"
import { namesOneNode } from "../json/Spelling.js"
import { isPlain } from "../json/Storable.js"

export type AnyNode = Node<unknown>
export type Find = (name: unknown) => AnyNode | undefined
/** Each index in `path` is 0. There is no `to` for a number in a list that is no id. */
export type Found = (path: Path, from: AnyNode, to: AnyNode | undefined) => void
type Entry = { from: AnyNode | undefined }

/** The nodes, if the text is a name, or a short list of nothing but names. */
const namedIn = (text: string, find: Find): ReadonlyArray<AnyNode> => {
  if (find(text)) return [find(text)!]
  const parts = text.length > 10_000 ? [] : text.split(/[,;|→\n]|[-=>]>/)
  const nodes = parts.flatMap((part) => find(part.trim()) ?? part.match(/\S+/g)?.map(find) ?? [])
  return nodes.every((node) => node !== undefined) ? nodes : []
}

/** Paths are cut short, so that deep input takes linear time. */
const into = (path: Path, key?: string): Path => [...path.slice(0, 9), key?.slice(0, 200) ?? 0]

/** Searches a field of `owner`. Beside the nodes, an entry speaks for the first node that it names. */
export const searcher =
  (find: Find, found: Found, seen?: Set<object>) =>
  (field: unknown, start: Path, owner?: AnyNode): void => {
    const pending: Array<[value: object, path: Path, entry: Entry]> = []
    const visit = (value: unknown, path: Path, entry: Entry): void => {
      const key = path.at(-1)
      if (typeof value === "string") {
        for (const to of namedIn(value, find)) found(path, (entry.from ??= to), to)
      } else if (typeof value === "number") {
        const to = find(value)
        const isAmount = typeof key === "string" && !(to && namesOneNode(key, owner !== undefined))
        if (!isAmount && (entry.from ??= to)) found(path, entry.from, to)
      } else if (typeof value === "object" && value !== null && !seen?.has(value)) {
        seen?.add(value)
        // Each item of the outermost list is an entry of its own.
        pending.push([
          value,
          path,
          key === 0 && path.indexOf(0, start.length) === path.length - 1 ? { ...entry } : entry
        ])
      }
    }
    visit(field, start, { from: owner })
    for (const [value, path, entry] of pending) {
      if (Array.isArray(value)) for (const item of value) visit(item, into(path), entry)
      const members = isPlain(value) ? Object.entries(value) : []
      const isKeyedById = owner && value !== owner.payload && members.every(([key]) => find(key))
      for (const [key, member] of members) {
        if (isKeyedById) found(into(path), owner, find(key))
        else if (!entry.from && find(key)) visit(member, into(path), { from: find(key) })
        else visit(member, into(path, key), entry)
      }
    }
  }
