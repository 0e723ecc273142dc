import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { fileURLToPath } from "node:url"
import { NodeContext } from "@effect/platform-node"
import { Cause, Effect, Exit, Fiber, TestClock, TestContext } from "effect"
import { afterEach, beforeEach, expect, test, vi } from "vitest"
import { run } from "../src/run.js"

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

const attempt = (targets) =>
  Effect.gen(function* () {
    const lines = []
    const progress = (line) => Effect.sync(() => void lines.push(line))
    const exit = yield* Effect.exit(run({ folder, targets, concurrency: 2, timeoutSeconds: 600, progress }))
    if (Exit.isFailure(exit) && Cause.isDie(exit.cause)) yield* exit
    const that = (outcome) =>
      lines
        .filter((line) => line.includes(outcome))
        .map((line) => line.split(" ")[2])
        .sort()
    const errors = Exit.isFailure(exit) ? [...Cause.failures(exit.cause)].map(({ message }) => message) : []
    return { lines, errors, ran: that("ran"), cached: that("cached"), failed: that("failed") }
  }).pipe(Effect.provide(NodeContext.layer))

const start = (...targets) => Effect.runPromise(attempt(targets))

const everything = ["app#build", "app#test", "prices#build", "prices#test", "theme#build", "theme#test"]

test("runs everything, then nothing, then what an edit affects", async () => {
  const first = await start("test")
  expect(first).toMatchObject({ ran: everything, errors: [] })
  expect(first.lines.at(-1)).toMatch(/^\[6\/6\] ran \w+#test$/)
  expect(await start("test")).toMatchObject({ ran: [], cached: everything, errors: [] })

  edit("prices/prices.csv", "250", "275")
  expect(await start("test")).toMatchObject({ ran: everything.slice(0, 4), cached: everything.slice(4) })
  expect(read("app/dist/index.html")).toContain("tea: $2.75")
})

test("a target runs only what it needs, and a new lock file runs it again", async () => {
  const lines = ["[1/2] ran prices#build", "[2/2] ran prices#test"]
  expect((await start("prices#test")).lines).toEqual(lines)
  fs.writeFileSync(`${folder}/package-lock.json`, "{}")
  expect((await start("prices#test")).lines).toEqual(lines)
})

test("outputs that were deleted, edited or added to are put back from the cache", async () => {
  await start("build")
  const outputs = () => ["prices/dist/prices.json", "theme/dist/theme.css"].map(read)
  const before = outputs()
  fs.rmSync(at("prices/dist"), { recursive: true })
  edit("theme/dist/theme.css", "teal", "red")
  fs.writeFileSync(at("app/dist/stray.html"), "")
  expect(await start("build")).toMatchObject({ ran: [], errors: [] })
  expect(outputs()).toEqual(before)
  expect(fs.readdirSync(at("app/dist"))).toEqual(["index.html"])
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
  expect(await start("test")).toMatchObject({ ran: [], failed: ["prices#build"], errors })
})

test("a build that writes outside dist is refused", async () => {
  change("theme", { scripts: { build: "echo 1 > generated.js" } })
  expect((await start("theme#build")).errors).toEqual([expect.stringContaining("files outside dist changed")])
})

test("a build that takes the emptied dist to be up to date is refused, and not cached", async () => {
  const incremental = "test -f state || (mkdir dist && echo 1 > dist/out.js && echo built > state)"
  change("theme", { scripts: { build: incremental } })
  await start("theme#build")
  const errors = [expect.stringContaining("theme#build wrote nothing to dist")]
  for (let i = 0; i < 2; i++) expect(await start("theme#build")).toMatchObject({ cached: [], errors })
})

/** Where nothing reaps orphans, as in many containers, a killed process stays listed as a zombie. */
const isRunning = (pid) => {
  try {
    process.kill(pid, 0)
    return process.platform !== "linux" || !fs.readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z ")
  } catch {
    return false
  }
}

test("a time-out ends the script's children, even one that ignores SIGTERM", async () => {
  const stubborn = `process.on("SIGTERM", () => {}); setTimeout(() => {}, 300_000)
    require("fs").writeFileSync("../pid", String(process.pid))`
  fs.writeFileSync(at("theme/stubborn.cjs"), stubborn)
  change("theme", { scripts: { build: "node stubborn.cjs && echo finished" } })
  const patiently = (check) => vi.waitFor(check, { timeout: 60_000 })

  const { errors } = await Effect.gen(function* () {
    const fiber = yield* Effect.fork(attempt(["theme#build"]))
    yield* Effect.promise(() => patiently(() => expect(read("pid")).toMatch(/\d/)))
    yield* TestClock.adjust("600 seconds")
    return yield* Fiber.join(fiber)
  }).pipe(Effect.provide(TestContext.TestContext), Effect.runPromise)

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
    /^Unknown target "ap#test". The scripts are: app#build, app#test,/
  ],
  [
    "a cycle",
    () => change("theme", { devDependencies: { app: "*" } }),
    "test",
    /each other: app → theme → app$/
  ],
  ["a name used twice", () => change("theme", { name: "app" }), "test", /theme are both named app$/],
  ["bad JSON", () => edit("app/package.json", "{", ""), "test", /^Cannot read .*app.package.json: .*JSON/],
  ["a bad script", () => change("app", { scripts: { test: 1 } }), "test", /"scripts.test": Expected string/],
  ["no packages", () => fs.writeFileSync(`${folder}/package.json`, "{}"), "test", /^No packages in /]
])("%s is refused before anything runs", async (_, prepare, target, message) => {
  prepare()
  expect(await start(target)).toMatchObject({ lines: [], errors: [expect.stringMatching(message)] })
})
