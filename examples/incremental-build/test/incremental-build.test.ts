import * as fs from "node:fs"
import { NodeContext } from "@effect/platform-node"
import { Effect } from "effect"
import { EventSink } from "topoqueue"
import { beforeEach, describe, expect, test } from "vitest"
import * as Site from "../src/Site.js"
import { copySite, edit, folder, outputs, write } from "./siteCopy.js"

beforeEach(copySite)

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
