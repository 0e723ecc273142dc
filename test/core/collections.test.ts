/** The bounds on which the queue's speed and memory rest. They show in no result, so these tests look inside. */
import * as Heap from "@topoqueue/core/collections/Heap"
import * as IdIndex from "@topoqueue/core/collections/IdIndex"
import * as SlotSet from "@topoqueue/core/collections/SlotSet"
import * as Vector from "@topoqueue/core/collections/Vector"
import { unbox } from "@topoqueue/runtime/internal/StateBox"
import { describe, expect, it } from "vitest"
import { idsOf, many, play } from "./Transcript.js"

const range = (count: number) => Array.from({ length: count }, (_, i) => i)

const depth = (start: any, link: string): number => (start?.[link] ? 1 + depth(start[link], link) : 0)

describe("a heap", () => {
  const order = (a: number, b: number) => a - b
  const heapOf = (items: Array<number>) =>
    items.reduce<Heap.Heap<number>>((heap, item) => Heap.pushAll(heap, [item], order), undefined)

  it("keeps short the path that merging recurses down", () => {
    for (const items of [range(255), range(255).reverse()])
      expect(depth(heapOf(items), "right")).toBeLessThan(8)
  })

  it("lists its items", () => {
    expect(Heap.toArray(heapOf([3, 1, 4, 2, 5])).sort()).toEqual([1, 2, 3, 4, 5])
    expect(Heap.toArray(undefined)).toEqual([])
  })

  it("leaves stale items where they lie until they are more than half of it", () => {
    const pruned = (live: number) =>
      Heap.size(Heap.prune(heapOf(range(8)), order, live, live, (live, item) => item < live))
    expect([4, 3].map(pruned)).toEqual([8, 3])
  })
})

describe("an id index", () => {
  const batch = (prefix: string, count: number) => new Map(range(count).map((i) => [`${prefix}${i}`, i]))

  it("stays shallow as ids come one at a time", () => {
    const index = range(200).reduce<IdIndex.IdIndex>(
      (index, i) => IdIndex.addAll(index, batch(`${i}:`, 1)),
      undefined
    )
    expect(depth(index, "below")).toBeLessThan(8)
    expect(range(200).map((i) => IdIndex.get(index, `${i}:0`))).toEqual(range(200).map(() => 0))
  })

  it("copies a layer only into one that is at least half its size", () => {
    const large = IdIndex.addAll(undefined, batch("a", 8))
    expect(IdIndex.addAll(large, batch("b", 3))?.below).toBe(large)
    expect(IdIndex.addAll(large, batch("b", 4))?.below).toBeUndefined()
  })
})

describe("a slot set", () => {
  it("is ascending whatever order slots come in", () => {
    for (const slots of [
      [1, 5, 3],
      [0, 2, 1],
      [4, 0]
    ]) {
      const set = slots.reduce((set, slot) => SlotSet.toggle(set, slot, true), SlotSet.empty)
      expect(SlotSet.toArray(set)).toEqual([...slots].sort())
    }
    expect(SlotSet.toArray(SlotSet.toggle(SlotSet.toggle(range(40), 3, false), 40, true))).toEqual(
      range(41).filter((slot) => slot !== 3)
    )
  })

  it("is not copied for one change when it is large", () => {
    const hub = range(100)
    expect((SlotSet.toggle(hub, 100, true) as any).before).toBe(hub)
  })

  it("never has more changes logged than half its size", () => {
    let set: SlotSet.SlotSet = range(40)
    const logs = range(60).map((i) => depth((set = SlotSet.toggle(set, 40, i % 2 === 0)), "before"))
    expect(Math.max(...logs)).toBe(20)
  })
})

it("a vector keeps every version, at any height", () => {
  const indexes = [0, 31, 1023, 32, 1024, 40_000, 992, 1, 32_767, 1025]
  const versions = [Vector.empty as Vector.Vector<number>]
  for (const index of indexes) versions.push(Vector.set(versions.at(-1)!, index, index, versions.length))
  versions.forEach((vector, age) => {
    expect(indexes.map((index) => Vector.get(vector, index))).toEqual(
      indexes.map((index, i) => (i < age ? index : undefined))
    )
  })
})

describe("a graph", () => {
  const slotsAfterRemoving = (count: number) =>
    unbox(play(many(100)).remove(idsOf(many(count))).state).graph.nextSlot

  it("is compacted once well over half of its slots are empty, and no sooner", () => {
    expect([1, 58, 59].map(slotsAfterRemoving)).toEqual([100, 100, 41])
  })

  it("is not walked again by a cascade that has already been through it", () => {
    const queue = play({ a: "", b: "a", c: "b" }).cancel("a", { cascade: true })
    const { sweptAt } = unbox(queue.state)
    expect(unbox(queue.cancel("b", { cascade: true }).gives([]).state).sweptAt).toBe(sweptAt)
  })

  it("that uses no feature fills none of the features' columns", () => {
    const state = unbox(play({ a: "", b: "a" }).runs("a").add({ c: "b" }).invalidate("a").runs("a b c").state)
    const { attempts, errors, failedDeps, canceledDeps, criticalPaths, digests, seen, results, graph } = state
    for (const column of [
      attempts,
      errors,
      failedDeps,
      canceledDeps,
      criticalPaths,
      digests,
      seen,
      results,
      graph.followers
    ])
      expect(column).toBe(Vector.empty)
  })

  it("leaves its pools alone for a node that asks for none", () => {
    const queue = play({ a: { resources: {} }, b: "a" }, { resources: { gpu: 1 } })
    const { pools, poolLines } = unbox(queue.state)
    const after = unbox(queue.runs("a").cancel("b").state)
    expect([after.pools === pools, after.poolLines === poolLines]).toEqual([true, true])
  })
})
