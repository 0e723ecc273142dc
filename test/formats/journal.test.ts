import * as Vector from "@topoqueue/core/collections/Vector"
import * as Graph from "@topoqueue/core/graph/Graph"
import { recordAt, snapshot, versionFor } from "@topoqueue/core/queries/Snapshot"
import { unbox } from "@topoqueue/runtime/internal/StateBox"
import { crc32 } from "@topoqueue/formats/journal/Checksum"
import { readSegment, writeEntry, writeHeader } from "@topoqueue/formats/journal/Entries"
import { writeLine } from "@topoqueue/formats/journal/Lines"
import { replay } from "@topoqueue/formats/journal/Replay"
import { Salvage } from "@topoqueue/formats/snapshot/Salvage"
import { snapshotSlices } from "@topoqueue/formats/snapshot/SnapshotSlices"
import { Effect, Either, FastCheck, Option } from "effect"
import { gzipSync } from "node:zlib"
import { DAGData, Node, QueueState, Snapshot, Transition } from "topoqueue"
import { Arbitraries, Invariants, Operation } from "topoqueue/testing"
import { expect, it } from "vitest"
import { profiles } from "../core/model/profiles.js"

const toJson = (value) => Effect.runSync(Snapshot.toJson(value))
const sliced = (state, describe?) => [...snapshotSlices(state, state.metadata, describe)].join("")

const withErrors = (state) => {
  const nodes = Graph.slots(state.graph).map((slot) => recordAt(state, slot, String))
  return { ...snapshot(state), nodes, version: versionFor(state, nodes) }
}

/** A staged node has not been checked, and may hold what no file can, such as NaN. */
const canBeWritten = (box) =>
  unbox(box).staged === undefined ||
  Effect.runSync(Effect.isSuccess(Snapshot.toJson({ ...snapshot(unbox(box)), version: 1, nodes: [] })))

/** Journals the way through `boxes`, and checks each stop. Gives the lines of each entry. */
const checkJournal = (boxes) => {
  const states = boxes.map(unbox)
  const lines = states
    .slice(1)
    .map((state, i) => [...writeEntry(states[i], state, String, new Salvage())].filter(Boolean))
  const base = Effect.runSync(Snapshot.fromJson(sliced(states[0], String)))
  let checksum = 0
  const bytes = [writeHeader(undefined), ...lines.flat()].map((json) => {
    const line = writeLine(json, checksum)
    checksum = line.checksum
    return line.bytes
  })
  const { entries } = readSegment(Buffer.concat(bytes))
  let count = 0
  lines.forEach((entry, i) => {
    count += Math.sign(entry.length)
    expect(toJson(replay(base, entries.slice(0, count)))).toBe(toJson(withErrors(states[i + 1])))
  })
  const last = states.at(-1)
  expect(sliced(last)).toBe(`${toJson(snapshot(last))}\n`)
  expect(sliced(last, String)).toBe(`${toJson(withErrors(last))}\n`)
  return lines
}

it.each(Object.keys(profiles))("a journal replays to the state's snapshot: %s", (name) => {
  const { runs, options } = profiles[name]
  const scenarios = Arbitraries.scenario({ ...options, weights: { need: 0, ...options.weights } })
  const picks = FastCheck.array(FastCheck.nat(), { minLength: 2, maxLength: runs > 1 ? 10 : 2 })
  const property = FastCheck.property(scenarios, picks, ({ data, rules, operations }, picks) => {
    const first = Either.getOrThrow(QueueState.make(data, rules))
    const later = Operation.applyAll(first, operations).map((step) => step.state)
    const states = [first, ...later.filter(canBeWritten)]
    const stops = picks.map((pick) => pick % states.length).sort((a, b) => a - b)
    // The last goes back in time, as after a state that was written with a forced node invalidated.
    checkJournal([...stops, states.length - 1, stops[1]].map((i) => states[i]))
  })
  FastCheck.assert(property, { seed: 1, numRuns: Math.ceil(runs / 3), unbiased: true, endOnFailure: true })
})

it("a journal replays large need tables, entries of several lines and a compaction", () => {
  const shards = Array.from({ length: 1300 }, (_, i) => Node.make(`s${i}`))
  const states = [Either.getOrThrow(QueueState.make(DAGData.make([Node.make("root"), Node.make("other")])))]
  const step = (next) => (states.push(next.state), next.value)
  const take = () => step(Option.getOrThrow(Transition.getReady(states.at(-1)!)))
  const apply = (name, ...args) => step(Either.getOrThrow(Transition[name](states.at(-1), ...args)))
  const root = take()
  apply("need", root, shards.slice(0, 1200))
  apply("need", root, shards.slice(1100))
  apply("markFailed", take(), { error: "broken" })
  apply("invalidate", "root")
  apply("release", root)
  apply("removeNodes", ["root"])
  const lines = checkJournal(states)
  expect(lines[1].length).toBeGreaterThan(1)
  expect(lines.flat().join()).toContain('"op":"clear"')
})

it("a restored error is kept, and breaks no invariant", () => {
  const first = Either.getOrThrow(QueueState.make(DAGData.make([Node.make("a")])))
  const { state, value } = Option.getOrThrow(Transition.getReady(first))
  const failed = Either.getOrThrow(Transition.markFailed(state, value, { error: "broken" })).state
  const restored = Either.getOrThrow(Transition.restore(first, withErrors(unbox(failed)))).state
  expect(Invariants.check(restored)).toEqual([])
  expect(withErrors(unbox(restored)).nodes[0].error).toBe("broken")
})

it("Vector.differences gives the indexes at which some pair differs, whatever their heights", () => {
  const index = FastCheck.oneof(FastCheck.nat(70), FastCheck.nat(2000), FastCheck.nat(2_000_000))
  const writes = FastCheck.array(FastCheck.tuple(index, FastCheck.constantFrom(1, 2, undefined)))
  const property = FastCheck.property(writes, writes, writes, (first, second, third) => {
    const write = (vector, some, edit) => some.reduce((v, [i, item]) => Vector.set(v, i, item, edit), vector)
    const base = write(Vector.empty, first, 1)
    const [left, right] = [write(base, second, 2), write(base, third, 3)]
    const touched = [...new Set([...first, ...second, ...third].map(([i]) => i))].sort((a, b) => a - b)
    const cases: any = [
      [[base, left]],
      [[left, right]],
      [
        [right, Vector.empty],
        [base, left]
      ]
    ]
    for (const pairs of cases)
      expect([...Vector.differences(pairs)]).toEqual(
        touched.filter((i) => pairs.some(([a, b]) => Vector.get(a, i) !== Vector.get(b, i)))
      )
  })
  FastCheck.assert(property, { seed: 1, numRuns: 200 })
})

it("crc32 is that of gzip, whole or in two parts", () => {
  expect(crc32(Buffer.from("123456789"))).toBe(0xcbf43926)
  const property = FastCheck.property(
    FastCheck.uint8Array({ maxLength: 300 }),
    FastCheck.nat(20),
    (bytes, cut) => {
      const zipped = gzipSync(bytes)
      expect(crc32(bytes.subarray(cut), crc32(bytes.subarray(0, cut)))).toBe(
        zipped.readUInt32LE(zipped.length - 8)
      )
    }
  )
  FastCheck.assert(property, { seed: 1, numRuns: 50 })
})
