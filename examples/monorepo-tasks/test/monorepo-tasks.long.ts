import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { fileURLToPath } from "node:url"
import { Effect, Fiber } from "effect"
import { TestClock } from "effect/testing"
import { afterEach, beforeEach, expect, test } from "vitest"
import { makeScreen } from "../src/report.js"
import { attempt, isRunning, patiently, stubborn } from "./support.js"

let folder
beforeEach(() => {
  folder = fs.mkdtempSync(`${tmpdir()}/monorepo-tasks-`)
  const sample = fileURLToPath(new URL("../workspace", import.meta.url))
  fs.cpSync(sample, folder, { recursive: true, filter: (file) => !/(dist|node_modules)$/.test(file) })
})
afterEach(() => fs.rmSync(folder, { recursive: true }))

const at = (file) => `${folder}/packages/${file}`
const read = (file) => fs.readFileSync(at(file), "utf8")
const edit = (file, from, to) => fs.writeFileSync(at(file), read(file).replace(from, to))
const change = (name, fields) =>
  fs.writeFileSync(
    at(`${name}/package.json`),
    JSON.stringify({ ...JSON.parse(read(`${name}/package.json`)), ...fields })
  )

const start = (...targets) => Effect.runPromise(attempt({ folder, targets }))

const everything = ["app#build", "app#test", "prices#build", "prices#test", "theme#build", "theme#test"]

test("runs everything, then nothing, then what an edit affects", async () => {
  const first = await start("test")
  expect(first).toMatchObject({ ran: everything, errors: [] })
  expect(first.lines.at(-2)).toMatch(/^\[6\/6\] ran \w+#test$/)
  expect(first.lines.at(-1)).toBe("6 ran, 0 cached, 0 failed, 0 skipped")
  expect(await start("test")).toMatchObject({ ran: [], cached: everything, errors: [] })

  edit("prices/prices.csv", "250", "275")
  expect(await start("test")).toMatchObject({ ran: everything.slice(0, 4), cached: everything.slice(4) })
  expect(read("app/dist/index.html")).toContain("tea: $2.75")
})

test("a target runs only what it needs, and a new lock file runs it again", async () => {
  const lines = (why) => [
    `prices#build starts: ${why}`,
    "[1/2] ran prices#build",
    `prices#test starts: ${why}`,
    "[2/2] ran prices#test",
    "2 ran, 0 cached, 0 failed, 0 skipped"
  ]
  expect((await start("prices#test")).lines).toEqual(lines("it is not in the cache"))
  fs.writeFileSync(`${folder}/package-lock.json`, "{}")
  expect((await start("prices#test")).lines).toEqual(lines("its fingerprint changed"))
})

test("outputs that were deleted or edited are built again, and what uses them is not", async () => {
  await start("build")
  const outputs = () => ["prices/dist/prices.json", "theme/dist/theme.css"].map(read)
  const before = outputs()
  fs.rmSync(at("prices/dist"), { recursive: true })
  edit("theme/dist/theme.css", "teal", "red")
  const { lines, ...outcomes } = await start("build")
  expect(outcomes).toMatchObject({ ran: ["prices#build", "theme#build"], cached: ["app#build"], errors: [] })
  expect(lines).toContain("theme#build starts: its outputs changed")
  expect(outputs()).toEqual(before)
})

test("dependents see a built package's dist and package.json", async () => {
  await start("build")
  fs.writeFileSync(at("theme/notes.md"), "")
  expect((await start("build")).ran).toEqual(["theme#build"])
  change("theme", { main: "dist/theme.css" })
  expect((await start("build")).lines).toContain('app#build starts: its input "theme#build" changed')
})

test("an edit reaches through a build whose dist stays the same", async () => {
  change("theme", { dependencies: { prices: "*" } })
  change("app", { scripts: { test: "exit 0" }, dependencies: { theme: "*" } })
  await start("app#test")
  edit("prices/prices.csv", "250", "275")
  expect((await start("app#test")).ran).toEqual(["app#test", "prices#build", "theme#build"])
})

test("every file of a package that has no build counts for its dependents", async () => {
  await start("test")
  change("theme", { scripts: {} })
  await start("test")
  for (const file of ["theme/theme.css", "theme/dist/theme.css"]) {
    edit(file, "teal", "red")
    expect((await start("test")).ran).toEqual(["app#build", "app#test"])
  }
})

test("a dry run says what would run and why, and runs nothing", async () => {
  const plan = async () =>
    (await Effect.runPromise(attempt({ folder, targets: ["build"], dryRun: true }))).lines
  expect((await plan()).at(-1)).toBe("3 will run, 0 may run, 0 cached")
  expect(fs.existsSync(at("prices/dist"))).toBe(false)

  await start("build")
  edit("prices/prices.csv", "250", "275")
  expect(await plan()).toEqual([
    "will run prices#build: its fingerprint changed",
    "cached theme#build",
    "may run app#build",
    "1 will run, 1 may run, 1 cached"
  ])
  expect((await start("build")).ran).toEqual(["app#build", "prices#build"])
})

test.each([
  [true, "\r\x1b[K[1/2] 1 r\r\x1b[Kthe end\n"],
  [false, "[1/2] ran a#build\nthe end\n"]
])("progress, where isTTY is %s", (isTTY, expected) => {
  let written = ""
  const screen = makeScreen({ isTTY, columns: 10, write: (text) => (written += text) })
  screen.detail("[1/2] ran a#build")
  screen.status("[1/2] 1 ran, 0 cached")
  screen.line("the end")
  expect(written).toBe(expected)
})

test("an edit reaches through a package that has no build", async () => {
  change("theme", { scripts: {}, dependencies: { prices: "*" } })
  change("app", { scripts: { test: "exit 0" }, dependencies: { theme: "*" } })
  await start("app#test")
  edit("prices/prices.csv", "250", "275")
  expect((await start("app#test")).ran).toEqual(["app#test", "prices#build"])
})

test("a failure shows its output, stops only what depends on it, and is not cached", async () => {
  change("prices", { scripts: { prebuild: "echo no prices && exit 3", build: "exit 0" } })
  const errors = ["prices#prebuild exited with code 3\nno prices"]
  expect(await start("test")).toMatchObject({ ran: ["theme#build", "theme#test"], errors })
  const again = await start("test")
  expect(again).toMatchObject({ ran: [], failed: ["prices#build"], errors })
  expect(again.skipped).toEqual(["app#build", "app#test"])
  expect(again.lines.at(-1)).toBe("0 ran, 2 cached, 1 failed, 2 skipped")
})

test("a build that writes only outside dist is refused", async () => {
  change("theme", { scripts: { build: "echo 1 > generated.js" } })
  expect((await start("theme#build")).errors).toEqual([expect.stringContaining("wrote nothing to dist")])
})

test("a script that changes its package's files is cached once they stay the same", async () => {
  change("theme", { scripts: { generate: "echo 1 > generated.js" } })
  for (const ran of [["theme#generate"], ["theme#generate"], []])
    expect(await start("theme#generate")).toMatchObject({ ran, errors: [] })
})

test("a build that takes a deleted dist to be up to date is refused, and not cached", async () => {
  const incremental = "test -f state || (mkdir dist && echo 1 > dist/out.js && echo built > state)"
  change("theme", { scripts: { build: incremental } })
  await start("theme#build")
  fs.rmSync(at("theme/dist"), { recursive: true })
  const errors = [expect.stringContaining("theme#build wrote nothing to dist")]
  for (let i = 0; i < 2; i++) expect(await start("theme#build")).toMatchObject({ cached: [], errors })
})

test("a time-out ends the script's children, even one that ignores SIGTERM", async () => {
  fs.writeFileSync(at("theme/stubborn.cjs"), stubborn)
  change("theme", { scripts: { build: "node stubborn.cjs && echo finished" } })

  const { errors } = await Effect.gen(function* () {
    const fiber = yield* Effect.forkChild(attempt({ folder, targets: ["theme#build"] }))
    yield* Effect.promise(() => patiently(() => expect(read("pid")).toMatch(/\d/)))
    yield* TestClock.adjust("600 seconds")
    return yield* Fiber.join(fiber)
  }).pipe(Effect.provide(TestClock.layer()), Effect.runPromise)

  expect(errors).toEqual(["theme#build timed out after 600 s"])
  await patiently(() => expect(isRunning(Number(read("pid")))).toBe(false))
})

test("reads a pnpm workspace, with its exclusions", async () => {
  fs.rmSync(`${folder}/package.json`)
  fs.writeFileSync(`${folder}/pnpm-workspace.yaml`, "packages:\n  - packages/*\n  - '!packages/app'\n")
  expect((await start("build")).ran).toEqual(["prices#build", "theme#build"])
})

test.each([
  [
    "an unknown target",
    () => {},
    "ap#test",
    /^Unknown target "ap#test". The scripts are: app#build, app#dev, app#test,/
  ],
  [
    "a cycle",
    () => change("theme", { devDependencies: { app: "*" } }),
    "test",
    /each other: app → theme → app$/
  ],
  ["a name used twice", () => change("theme", { name: "app" }), "test", /theme are both named app$/],
  ["bad JSON", () => edit("app/package.json", "{", ""), "test", /^Cannot read .*app.package.json: .*JSON/],
  [
    "a bad script",
    () => change("app", { scripts: { test: 1 } }),
    "test",
    /Expected string.*\["scripts"\]\["test"\]/s
  ],
  ["no packages", () => fs.writeFileSync(`${folder}/package.json`, "{}"), "test", /^No packages in /]
])("%s is refused before anything runs", async (_, prepare, target, message) => {
  prepare()
  expect(await start(target)).toMatchObject({ lines: [], errors: [expect.stringMatching(message)] })
})
