import { Context, Effect, Layer } from "effect"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { DAGQueue, EventSink, type QueueEvent, Workers } from "topoqueue"
import { NdjsonEventSink } from "topoqueue/platform"
import { describe, expect } from "vitest"
import { graph, intercepted, noSpace, onDisk, systemError, using } from "./support.js"

const added = (seq: number, id = `日本語\n${seq}`): QueueEvent.QueueEvent => ({
  _tag: "NodeAdded",
  seq,
  time: 0,
  id
})
const open = (path: string) =>
  Effect.map(Layer.build(NdjsonEventSink.layer(path)), Context.get(EventSink.EventSink))
const append = (path: string, ...events: Array<QueueEvent.QueueEvent>) =>
  Effect.scoped(Effect.flatMap(open(path), (sink) => Effect.forEach(events, sink.emit)))

describe("NdjsonEventSink.layer", () => {
  onDisk("has written every event of a run when the run returns", function* (root) {
    const path = join(root, "new", "folder", "events.ndjson")
    const file = yield* open(path)
    const sent: Array<QueueEvent.QueueEvent> = []
    const queue = yield* Effect.provide(
      DAGQueue.make(graph({ "\ud800": [], "a\u2028b": ["\ud800"], "": [] })),
      EventSink.layer((event) => (sent.push(event), file.emit(event)))
    )
    yield* Workers.run(queue, () => Effect.void, { concurrency: 2 })
    expect(sent.filter((event) => event._tag === "NodeDone")).toHaveLength(3)
    expect(yield* NdjsonEventSink.read(path)).toEqual(sent)
  })

  onDisk("records a failure whose error JSON cannot hold", function* (root) {
    const path = join(root, "events.ndjson")
    const error: any = Object.assign(new Error("boom"), { size: 1n })
    error.self = error
    yield* append(path, {
      ...added(1),
      _tag: "NodeFailed",
      id: "a",
      runId: 1,
      willRetry: false,
      attempts: 1,
      error
    })
    expect(yield* NdjsonEventSink.read(path)).toMatchObject([{ id: "a", error: { message: "boom" } }])
  })

  onDisk("keeps lines whole when many fibers emit at once", function* (root) {
    const path = join(root, "events.ndjson")
    const events = Array.from({ length: 100 }, (_, i) => added(i + 1))
    yield* Effect.forEach(events, (yield* open(path)).emit, { concurrency: "unbounded" })
    expect([...(yield* NdjsonEventSink.read(path))].sort((a, b) => a.seq - b.seq)).toEqual(events)
  })

  onDisk("reads and goes on from a log that was cut at any byte", function* (root) {
    const path = join(root, "events.ndjson")
    const events = [added(1), added(2)]
    yield* append(path, ...events)
    const bytes = readFileSync(path)
    const ends = [bytes.indexOf("\n"), bytes.length - 1]
    for (let size = 0; size <= bytes.length; size++) {
      writeFileSync(path, bytes.subarray(0, size))
      const whole = events.filter((_, i) => size >= ends[i]!)
      expect(yield* NdjsonEventSink.read(path)).toEqual(whole)
      yield* append(path, added(3))
      expect(yield* NdjsonEventSink.read(path)).toEqual([...whole, added(3)])
    }
  })

  onDisk("copes with very long lines, and with the zeros of a power cut", function* (root) {
    const path = join(root, "events.ndjson")
    const long = added(1, "語".repeat(100_000))
    yield* append(path, long)
    const good = readFileSync(path)
    for (const tail of [good.subarray(0, -9), Buffer.alloc(4096)]) {
      writeFileSync(path, Buffer.concat([good, tail]))
      expect(yield* NdjsonEventSink.read(path)).toEqual([long])
      yield* append(path, added(2))
      expect(yield* NdjsonEventSink.read(path)).toEqual([long, added(2)])
    }
  })

  onDisk("does not cut off text that is no event", function* (root) {
    const path = join(root, "notes.txt")
    writeFileSync(path, "my notes")
    yield* append(path, added(1))
    expect(readFileSync(path, "utf8")).toMatch(/^my notes\n\{.*\}\n$/)
  })

  onDisk("loses only the events that met a full disk", function* (root) {
    const path = join(root, "events.ndjson")
    let isFull = false
    const fs = yield* intercepted((step) => (isFull && step === "write" ? noSpace : undefined))
    const sink = yield* using(fs)(open(path))
    yield* sink.emit(added(1))
    isFull = true
    for (const seq of [2, 3]) expect(yield* Effect.flip(sink.emit(added(seq)))).toBe(noSpace)
    isFull = false
    yield* sink.emit(added(4))
    expect(yield* NdjsonEventSink.read(path)).toEqual([added(1), added(4)])
  })

  onDisk("writes to its own file after its scope has closed", function* (root) {
    const [first, second] = [join(root, "first"), join(root, "second")]
    const late = yield* Effect.scoped(open(first))
    yield* open(second)
    yield* late.emit(added(1))
    expect([yield* NdjsonEventSink.read(first), yield* NdjsonEventSink.read(second)]).toEqual([
      [added(1)],
      []
    ])
  })

  onDisk("cannot be built on a directory", function* (root) {
    expect(yield* Effect.flip(open(root))).toMatchObject(systemError("BadResource"))
  })
})

describe("NdjsonEventSink.read", () => {
  const line = '{"type":"node_added","seq":1,"time":0,"node_id":"a"}'

  onDisk("takes a byte-order mark, CRLF and blank lines", function* (root) {
    writeFileSync(join(root, "log"), `\ufeff${line}\r\n\r\n${line}\r\n`)
    expect(yield* NdjsonEventSink.read(join(root, "log"))).toEqual([added(1, "a"), added(1, "a")])
  })

  onDisk("numbers a bad line that is not a torn last one", function* (root) {
    const file = join(root, "log")
    for (const [text, fault] of [
      [`${line}\n\n{"type":"node_\n${line}\n`, "line 3: it is not JSON"],
      [`${line}\n{"type":"node_\n`, "line 2: it is not JSON"],
      [`${line}\n{"type":"node_eaten"}`, "at type: line 2: expected a type of event"],
      ["my notes", "line 1: it is not JSON"]
    ] as const) {
      writeFileSync(file, text)
      const error = yield* Effect.flip(NdjsonEventSink.read(file))
      expect(error).toMatchObject({ _tag: "DecodeError", file })
      expect(error.message).toContain(fault)
    }
  })

  onDisk("fails on a missing file", function* (root) {
    expect(yield* Effect.flip(NdjsonEventSink.read(join(root, "log")))).toMatchObject(systemError("NotFound"))
  })
})
