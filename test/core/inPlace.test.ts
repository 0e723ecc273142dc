/** Steps that change a state which nobody else has seen, and the way back from one that throws. */
import * as Vector from "@topoqueue/core/collections/Vector"
import * as Step from "@topoqueue/core/state/Step"
import * as Query from "@topoqueue/core/queries/Query"
import { snapshot } from "@topoqueue/core/queries/Snapshot"
import * as Runs from "@topoqueue/core/transitions/Runs"
import { unbox } from "@topoqueue/runtime/internal/StateBox"
import { describe, expect, it } from "vitest"
import { play } from "./Transcript.js"

const vectorOf = (indexes: Array<number>, edit = 1) =>
  indexes.reduce<Vector.Vector<string>>((vector, i) => Vector.set(vector, i, `at ${i}`, edit), Vector.empty)

describe("a vector", () => {
  const undoable = <A>(change: () => A) => Vector.undoable(change, (outcome) => outcome === "refused")
  const failing = (change: () => unknown) => () =>
    undoable(() => {
      change()
      throw new Error("no")
    })

  it("puts back each item that a failed change set in place, the earliest value last", () => {
    const vector = vectorOf([0, 1, 2])
    const write = (index: number, value: string) => Vector.set(vector, index, value, 1)
    expect(failing(() => [write(0, "x"), write(1, "y"), write(0, "z"), write(3, "new")])).toThrow("no")
    expect([0, 1, 2, 3].map((i) => Vector.get(vector, i))).toEqual(["at 0", "at 1", "at 2", undefined])
    expect(Vector.isLogging()).toBe(false)
  })

  it("puts back what a change set that gives a failure", () => {
    const vector = vectorOf([0])
    expect(undoable(() => (Vector.set(vector, 0, "x", 1), "refused"))).toBe("refused")
    expect(Vector.get(vector, 0)).toBe("at 0")
  })

  it("keeps what a change that succeeded wrote, inside one that fails or around one", () => {
    const vector = vectorOf([0, 1])
    const kept = undoable(() => {
      Vector.set(vector, 0, "outer", 1)
      expect(failing(() => Vector.set(vector, 1, "inner", 1))).toThrow("no")
      return Vector.isLogging()
    })
    expect([kept, Vector.get(vector, 0), Vector.get(vector, 1)]).toEqual([true, "outer", "at 1"])
    expect(failing(() => undoable(() => Vector.set(vector, 1, "inner", 1)))).toThrow("no")
    expect(Vector.get(vector, 1)).toBe("inner")
  })

  it("lists its indexes, and those at which it differs from another, at any height", () => {
    const indexes = [0, 31, 32, 1_100, 40_000, 2_000_000]
    const tall = vectorOf(indexes)
    const differences = (self: Vector.Vector<string>, that: Vector.Vector<string>) => [
      ...Vector.differences([[self, that]])
    ]
    expect(Vector.indexes(tall)).toEqual(indexes)
    expect(differences(Vector.empty, tall)).toEqual(indexes)
    expect(differences(tall, vectorOf([32, 7, 1_100, 64]))).toEqual([0, 7, 31, 64, 40_000, 2_000_000])
    const later = Vector.set(Vector.set(tall, 40_001, "x", 2), 5, "y", 2)
    expect(differences(tall, later)).toEqual([5, 40_001])
  })
})

describe("a step in place", () => {
  it("changes nothing if a user's policy throws in it", () => {
    let isBroken = true
    const score = ({ id }: { id: string }) => {
      if (id === "b" && isBroken) throw new Error("no score")
      return [0]
    }
    const start = unbox(play({ a: "", b: "a" }, { policy: { score } }).state)
    const taken: any = Step.runInPlace(start, 0, Runs.getReady)
    const before = snapshot(taken.state)
    const finish = (): any =>
      Step.runInPlace(taken.state, 0, (draft) => Runs.markDone(draft, "a", undefined, 1))
    expect(finish).toThrow("no score")
    expect(snapshot(taken.state)).toEqual(before)
    isBroken = false
    expect(snapshot(finish().state).nodes.map(({ state }) => state)).toEqual(["DONE", "READY"])
  })
})

describe("what a driver asks of one node", () => {
  it("is whether it is done, and whether it is wanted", () => {
    const state = unbox(play({ a: "", b: "a", c: "" }).target("b").runs("a").state)
    const ids = ["a", "b", "c", "absent"]
    expect(ids.map((id) => Query.isDone(state, id))).toEqual([true, false, false, false])
    expect(ids.map((id) => Query.isWanted(state, id))).toEqual([true, true, false, false])
  })

  it("is whether its run still counts, and how that ended", () => {
    const queue = play({ a: "", b: "", c: "" }).takes("a b c").done("a").invalidate("b")
    const { a, b, c } = queue.tasks
    expect([a, b, c].map((task) => Runs.counts(unbox(queue.state), task))).toEqual([false, false, true])
    const { report }: any = Step.run(unbox(queue.state), 0, (draft) => Runs.markDone(draft, c, undefined, 1))
    expect([b, c].map((task) => Runs.endingIn(report, task))).toEqual([undefined, "done"])
  })
})
