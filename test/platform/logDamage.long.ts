/** What a result log makes of a file that is not as it left it. */
import { Effect } from "effect"
import { execFileSync } from "node:child_process"
import * as fs from "node:fs"
import { join } from "node:path"
import { readLine } from "@topoqueue/formats/log/ResultLog"
import { expect, test } from "vitest"
import { foundIn, LARGE, lineOf, openLog, saveAll, struckOut, withLog } from "./logSupport.js"
import { intercepted, noSpace, onDisk, using } from "./support.js"

type Row = [id: string, result: unknown, isStruckOut?: true]

/** `liveOutside` gives the results whose lines have no byte from `from` up to `to`. */
const logOf = (rows: Array<Row>) => {
  const lines = rows.map(([id, result, isOut]) =>
    Buffer.from((isOut ? struckOut : String)(lineOf(id, result)))
  )
  const starts = lines.map((_, i) => Buffer.concat(lines.slice(0, i)).length)
  const liveOutside = (from: number, to: number) =>
    Object.fromEntries(
      rows.filter(([, , isOut], i) => !isOut && (starts[i] >= to || starts[i] + lines[i].length <= from))
    )
  return { bytes: Buffer.concat(lines), starts, liveOutside, ids: [...new Set(rows.map(([id]) => id))] }
}

const withByte = (bytes: Buffer, at: number, byte: number) => Buffer.from(bytes).fill(byte, at, at + 1)

/** Sound but for its quotes, which a result escapes. */
const decoy = lineOf("a", "decoy")
const small = logOf([
  ["a", "old", true],
  ["a", "é"],
  ["b", 1, true],
  ["c", 2]
])

onDisk("a log that is cut at any byte keeps its whole lines, and takes more", function* (root, logs) {
  const path = join(root, "log")
  for (let at = 0; at <= small.bytes.length; at++) {
    fs.writeFileSync(path, small.bytes.subarray(0, at))
    yield* saveAll(path, { new: at })
    expect(yield* foundIn(path, [...small.ids, "new"])).toEqual({
      ...small.liveOutside(at, Infinity),
      new: at
    })
  }
  expect(logs).toEqual([])
})

test("any value of any byte costs no line but its own, and brings none back", () => {
  const log = logOf([
    ["a", "old", true],
    ["a", "é"],
    ["b", decoy],
    ["c", 1, true],
    ["d", 2]
  ])
  for (let at = 0; at < log.bytes.length; at++) {
    const outcomes = new Set<string>()
    for (let byte = 0; byte < 256; byte++) {
      if (byte === log.bytes[at]) continue
      const [bytes, found] = [withByte(log.bytes, at, byte), {}]
      for (let start = 0, end; (end = bytes.indexOf("\n", start)) >= 0; start = end + 1)
        readLine(bytes, start, end, (id, _, __, text) => (found[id] = JSON.parse(text!).result))
      outcomes.add(JSON.stringify(found))
    }
    expect([at, ...outcomes]).toEqual([at, JSON.stringify(log.liveOutside(at, at + 1))])
  }
})

for (const [name, log] of Object.entries({
  "a log": small,
  "a log of one line": logOf([["a", 1]]),
  "a log of one struck-out line": logOf([["a", 1, true]]),
  // A flipped bit makes "b" into "c".
  "the ends of large lines": logOf([
    ["c", 1],
    ["b", LARGE],
    ["d", LARGE, true],
    ["e", 2]
  ])
}))
  onDisk(`a bad byte anywhere in ${name} costs only that result`, function* (root) {
    const path = join(root, "log")
    for (const [at, byte] of log.bytes.entries()) {
      if (byte === LARGE.charCodeAt(0) && at % 5000 !== 0) continue
      fs.writeFileSync(path, withByte(log.bytes, at, byte ^ 1))
      expect([at, yield* foundIn(path, log.ids)]).toEqual([at, log.liveOutside(at, at + 1)])
    }
  })

onDisk("damage is reported once, and then is gone", function* (root, logs) {
  const path = join(root, "log")
  fs.writeFileSync(path, withByte(small.bytes, small.starts[1] + 20, 0))
  for (let i = 0; i < 2; i++) expect(yield* foundIn(path, small.ids)).toEqual({ c: 2 })
  expect([logs, fs.readFileSync(path, "utf8")]).toEqual([
    [expect.stringContaining("damaged")],
    lineOf("c", 2)
  ])
})

onDisk("the zeros that a power cut leaves cost only what they cover", function* (root) {
  const path = join(root, "log")
  for (const to of [small.starts[1], small.starts[2] + 3, small.bytes.length]) {
    fs.writeFileSync(path, Buffer.from(small.bytes).fill(0, 0, to))
    expect(yield* foundIn(path, small.ids)).toEqual(small.liveOutside(0, to))
  }
})

onDisk(
  "with no room to compact, a damaged log opens, and the older of two lines stays away",
  function* (root) {
    const path = join(root, "log")
    fs.writeFileSync(path, `${lineOf("a", "old")}bad\n${lineOf("a", "new")}${lineOf("b", 1)}`)
    const disk = yield* intercepted((step, file) =>
      file.endsWith(".tmp") && step === "write" ? Effect.fail(noSpace) : undefined
    )
    expect(yield* using(disk)(foundIn(path, ["a", "b"]))).toEqual({ a: "new", b: 1 })
    yield* using(disk)(withLog(path, (store) => store.invalidate("a")))
    expect([yield* foundIn(path, ["a", "b"]), fs.readdirSync(root)]).toEqual([{ b: 1 }, ["log"]])
  }
)

onDisk("a large result that is damaged while the store is open fails its own load", function* (root) {
  const path = join(root, "log")
  yield* saveAll(path, { a: LARGE })
  const store = yield* openLog(path)
  fs.writeFileSync(path, withByte(fs.readFileSync(path), 1000, 0))
  expect(yield* Effect.flip(store.load("a"))).toMatchObject({ _tag: "DecodeError", file: path })
})

for (const [name, text] of Object.entries({
  prose: "Dear diary\n",
  JSON: '{"version":1,"id":"a","result":1}',
  "lines that start with a date": '20300101 {"event":"launch","by":"ops"}\n',
  "a disk image": `${"\0".repeat(32_768)}CD001\n`,
  "a journal": 'ef583d3f {"journal":1}\n',
  "a newer version": lineOf("a", 1, 2),
  "a newer version, after this one": lineOf("a", 1) + lineOf("b", LARGE, 2)
}))
  onDisk(`${name} is refused, and left alone`, function* (root) {
    const path = join(root, "log")
    fs.writeFileSync(path, text)
    const message = expect.stringContaining("not a result log")
    expect(yield* Effect.flip(foundIn(path, []))).toMatchObject({ _tag: "DecodeError", file: path, message })
    expect([fs.readFileSync(path, "utf8"), fs.readdirSync(root)]).toEqual([text, ["log"]])
  })

onDisk("a folder and a pipe are refused", function* (root) {
  fs.mkdirSync(join(root, "folder"))
  execFileSync("mkfifo", [join(root, "pipe")])
  for (const name of ["folder", "pipe"])
    expect(yield* Effect.flip(foundIn(join(root, name), []))).toMatchObject({ _tag: "DecodeError" })
})
