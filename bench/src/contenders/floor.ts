/** The least that a scheduler must do: mutable counters and a binary heap, in the default policy's order. */
import type { Contender } from "./contender.js"

interface Entry {
  readonly id: string
  readonly dependents: Array<Entry>
  unmet: number
  readyOrder: number
}

const goesFirst = (a: Entry, b: Entry): boolean =>
  (b.dependents.length - a.dependents.length || a.readyOrder - b.readyOrder) < 0

const push = (heap: Array<Entry>, entry: Entry): void => {
  let at = heap.length
  for (; at > 0 && goesFirst(entry, heap[(at - 1) >> 1]!); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1]!
  heap[at] = entry
}

const pop = (heap: Array<Entry>): Entry => {
  const top = heap[0]!
  const last = heap.pop()!
  let at = 0
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && goesFirst(heap[child + 1]!, heap[child]!)) child++
    if (!goesFirst(heap[child]!, last)) break
    heap[at] = heap[child]!
    at = child
  }
  if (heap.length > 0) heap[at] = last
  return top
}

export const floor: Contender = ({ ids, deps }, visit) => {
  const entries = ids.map((id, node): Entry => ({
    id,
    dependents: [],
    unmet: deps[node]!.length,
    readyOrder: 0
  }))
  const byId = new Map<string, Entry>()
  for (const entry of entries) byId.set(entry.id, entry)
  if (byId.size < ids.length) throw new Error("duplicate id")
  entries.forEach((entry, node) => {
    for (const dep of deps[node]!) byId.get(dep)!.dependents.push(entry)
  })

  const heap: Array<Entry> = []
  let readyCount = 0
  const makeReady = (entry: Entry): void => {
    entry.readyOrder = readyCount++
    push(heap, entry)
  }
  for (const entry of entries) if (entry.unmet === 0) makeReady(entry)
  while (heap.length > 0) {
    const entry = pop(heap)
    visit(entry.id)
    for (const dependent of entry.dependents) if (--dependent.unmet === 0) makeReady(dependent)
  }
  if (readyCount < ids.length) throw new Error("cycle")
}
