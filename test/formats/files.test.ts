import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { FileSystem } from "@effect/platform"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { Effect, Option, Schema } from "effect"
import { DAGData, Node } from "topoqueue"
import { DAGFile } from "topoqueue/platform"
import { afterAll, expect, it } from "vitest"
import { systemError } from "../platform/support.js"
import { fixture, readGraph } from "./support.js"

const directory = mkdtempSync(join(tmpdir(), "topoqueue-formats-"))
afterAll(() => rmSync(directory, { recursive: true }))

let files = 0
const save = (content) => {
  const path = join(directory, `${++files}.json`)
  writeFileSync(path, content)
  return path
}

const run = (effect) => Effect.runPromise<any, any>(Effect.provide(effect, NodeFileSystem.layer))
const refusal = (path, options?) => run(Effect.flip(DAGFile.read(path, options)))

const text = fixture("graph.json").replace("Zoë", "Zoë 👩‍💻 名")
const utf16 = (text) => Buffer.from(text, "utf16le")

it.each([
  ["UTF-8", text],
  ["a byte-order mark", `\uFEFF${text}`],
  ["two byte-order marks", `\uFEFF\uFEFF${text}`],
  ["CRLF", text.replaceAll("\n", "\r\n")],
  ["UTF-16LE and CRLF", utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16BE", utf16(`\uFEFF${text}`).swap16()],
  ["unmarked UTF-16LE", utf16(text)],
  ["unmarked UTF-16BE", utf16(text).swap16()]
])("reads %s as the clean file", async (_, content) =>
  expect(await run(DAGFile.read(save(content)))).toEqual(readGraph(text))
)

it("reads a large UTF-16 file whole", async () => {
  const note = `x${"👩".repeat(4_200_000)}`
  const data = await run(DAGFile.read(save(utf16(JSON.stringify({ nodes: [], note })))))
  expect(data.metadata.note === note).toBe(true)
})

it.each(["é", "名"])("reads a large UTF-8 file of %s whole", async (letter) => {
  const note = `x${letter.repeat(8_500_000)}`
  const data = await run(DAGFile.read(save(`\uFEFF${JSON.stringify({ nodes: [], note })}`)))
  expect(data.metadata.note === note).toBe(true)
})

it.each([
  [Buffer.from(fixture("graph.json"), "latin1"), "line 2 is not valid UTF-8"],
  [utf16(`\uFEFF{\n}`).subarray(0, -1), "line 2 is not valid UTF-16LE"],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), "UTF-32"],
  [Buffer.from([0, 0, 0, 0x7b]), "UTF-32"],
  [Buffer.alloc(64), "invalid JSON at line 1, column 1"],
  ["", "it is empty"],
  [`{"nodes":[{"id":true}]}`, "at nodes[0].id"]
])("names the file and the cause for bad file %#", async (content, words) => {
  const file = save(content)
  expect(await refusal(file)).toMatchObject({
    _tag: "DecodeError",
    file,
    message: expect.stringContaining(words)
  })
})

it("passes on the file system's errors", async () => {
  expect(await refusal(join(directory, "absent"))).toMatchObject(systemError("NotFound"))
  expect(await refusal(directory)).toMatchObject(systemError())
})

it("takes limits, and counts a file in bytes", async () => {
  const path = save(text)
  const maxBytes = Buffer.byteLength(text)
  expect((await run(DAGFile.read(path, { limits: { maxBytes } }))).nodes).toHaveLength(4)
  expect((await refusal(path, { limits: { maxBytes: maxBytes - 1 } })).reason).toContain("maxBytes")
  expect((await refusal(path, { limits: { maxNodes: 3 } })).reason).toContain("maxNodes")
})

it("reads a device to its end, or to the limit", async () => {
  const readDevice = (next) => {
    const device: any = {
      stat: () => Effect.succeed({ type: "CharacterDevice", size: 0n }),
      open: () =>
        Effect.succeed({
          readAlloc: () => Effect.sync(() => Option.map(Option.fromNullable(next()), Buffer.from))
        })
    }
    return Effect.provide(DAGFile.read("device", { limits: { maxBytes: 100 } }), FileSystem.layerNoop(device))
  }
  const chunks = [`{"nodes"`, `:{"a":`, "{}}}"]
  expect((await run(readDevice(() => chunks.shift()))).nodes).toEqual([Node.make("a")])
  expect((await run(Effect.flip(readDevice(() => "    ")))).reason).toContain("maxBytes")
})

it("writes a file that reads back, in a new directory", async () => {
  const path = join(directory, "new", "graph.json")
  const data = DAGData.make([Node.make("\ud800é", { payload: new Date(5) })], { name: "x" })
  await run(DAGFile.write(path, data, { payload: Schema.Date }))
  expect(await run(DAGFile.read(path, { payload: Schema.Date }))).toEqual(data)
})

it("keeps the old file when the graph cannot be written", async () => {
  const path = save(text)
  const error = await run(Effect.flip(DAGFile.write(path, DAGData.make([Node.make("a", { payload: 1n })]))))
  expect(error._tag).toBe("EncodeError")
  expect(readFileSync(path, "utf8")).toBe(text)
})
