import { execFile, spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { NodeContext } from "@effect/platform-node"
import { Effect } from "effect"
import { EventSink } from "topoqueue"
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest"
import * as Site from "../src/Site.js"

const example = fileURLToPath(new URL("..", import.meta.url))
let folder: string

beforeEach(() => {
  folder = fs.mkdtempSync(`${tmpdir()}/incremental-build-`)
  fs.cpSync(`${example}/site`, folder, { recursive: true, filter: (path) => !path.endsWith(".build") })
})
afterEach(() => fs.rmSync(folder, { recursive: true, maxRetries: 5 }))

/** By renaming, so that a watcher never sees half a file. */
const write = (file: string, text: string) => {
  fs.writeFileSync(`${folder}/.draft`, text)
  fs.renameSync(`${folder}/.draft`, `${folder}/${file}`)
}
const edit = (file: string, from: string, to: string) =>
  write(file, fs.readFileSync(`${folder}/${file}`, "utf8").replace(from, to))

const outputs = () =>
  Object.fromEntries(
    fs
      .readdirSync(`${folder}/.build/public`)
      .map((file) => [file, fs.readFileSync(`${folder}/.build/public/${file}`, "utf8")])
  )

/** Opens the site and builds it. With a `change`, reports on a second build, by the same queue, after it. */
const build = (change?: () => void) => {
  let ran: Array<string> = []
  const sink = EventSink.layer((event) =>
    Effect.sync(() => event._tag === "NodeStarted" && ran.push(event.id))
  )
  return Effect.gen(function* () {
    const site = yield* Site.open(folder)
    if (change) {
      yield* site.build
      ran = []
      change()
    }
    const failures = yield* site.build
    return { failures, ran: ran.sort() }
  }).pipe(Effect.scoped, Effect.provide([sink, NodeContext.layer]), Effect.runPromise)
}

const buildAfterRestart = async (change: () => void) => {
  await build()
  change()
  return build()
}

test("builds each page and an index", async () => {
  expect((await build()).ran).toHaveLength(11)
  const files = outputs()
  expect(Object.keys(files)).toEqual(["flatbread.html", "index.html", "soup.html", "tea.html"])
  expect(files["tea.html"]).toMatch(/<title>Mint tea<\/title>.*<p>Pour boiling water/s)
  expect(files["index.html"]).toContain(`<a href="soup.html">Lentil soup</a>`)
})

describe.each([
  ["in an open queue", build],
  ["across a restart", buildAfterRestart]
])("%s", (_, buildAfter) => {
  const tea = ["html:tea", "page:tea", "title:tea"]

  test.each<[string, () => void, Array<string>]>([
    ["no edit reruns nothing", () => {}, []],
    ["saving the same content reruns nothing", () => edit("tea.md", "mint", "mint"), []],
    [
      "an edit that leaves the HTML the same stops there",
      () => edit("tea.md", "\n\n", "\n\n\n"),
      ["html:tea"]
    ],
    ["an edit to a body spares the index", () => edit("tea.md", "five", "ten"), tea],
    ["a new title reaches the index", () => edit("tea.md", "# Mint", "# Green"), [...tea, "index"]],
    [
      "a new layout parses no Markdown",
      () => edit("layout.html", "All recipes", "Home"),
      ["layout", "index", "page:flatbread", "page:soup", "page:tea"]
    ],
    ["a new page is built", () => write("jam.md", "# Jam"), ["html:jam", "title:jam", "page:jam", "index"]],
    ["a deleted page goes", () => fs.rmSync(`${folder}/tea.md`), ["index"]],
    ["deleted outputs come back", () => fs.rmSync(`${folder}/.build/public`, { recursive: true }), []]
  ])("%s", async (_, change, reruns) => {
    expect(await buildAfter(change)).toEqual({ failures: [], ran: [...reruns].sort() })

    const incremental = outputs()
    fs.rmSync(`${folder}/.build`, { recursive: true })
    await build()
    expect(incremental).toEqual(outputs())
  })

  test("a broken page is named, holds up no other, and is built once it is mended", async () => {
    write("tea.md", "No heading")
    expect((await build()).failures).toEqual([expect.stringMatching(/title:tea.*no # heading/)])
    expect(Object.keys(outputs())).toEqual(["flatbread.html", "soup.html"])

    expect((await buildAfter(() => write("tea.md", "# Tea"))).failures).toEqual([])
    expect(outputs()["index.html"]).toContain(">Tea<")
  })
})

test("the command rebuilds on an edit with --watch, and reruns nothing when it is next started", async () => {
  const command = ["--import", "tsx", "src/main.ts", folder]
  const watcher = spawn(process.execPath, [...command, "--watch"], { cwd: example })
  const closed = once(watcher, "close")
  onTestFinished(() => void watcher.kill("SIGKILL"))
  let output = ""
  for (const stream of [watcher.stdout, watcher.stderr]) stream.on("data", (chunk) => (output += chunk))
  const printed = (pattern: RegExp) => vi.waitFor(() => expect(output).toMatch(pattern), { timeout: 120_000 })

  await printed(/up to date/)
  output = ""
  edit("tea.md", "five", "ten")
  await printed(/built {2}page:tea.*up to date/s)
  expect(output.match(/(?<=built {2}).*/g)).toEqual(["html:tea", "title:tea", "page:tea"])
  expect(output).toContain("reused index")
  expect(outputs()["tea.html"]).toContain("ten minutes")
  watcher.kill("SIGINT")
  await closed

  const restart = await promisify(execFile)(process.execPath, command, { cwd: example })
  expect(restart.stdout).toBe(`${folder}/.build/public is up to date\n`)
})
