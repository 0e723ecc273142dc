import { spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { dirname } from "node:path"
import { fileURLToPath } from "node:url"
import { afterEach, beforeEach, expect, test, vi } from "vitest"
import { isRunning, stubborn } from "./support.js"

let folder, child, closed, log
const soon = (check) => vi.waitFor(check, { timeout: 20_000 })
const read = (file) => fs.readFileSync(`${folder}/packages/${file}`, "utf8")
const write = (file, text) => {
  fs.mkdirSync(dirname(`${folder}/packages/${file}`), { recursive: true })
  fs.writeFileSync(`${folder}/packages/${file}`, text)
}

const build = "! grep broken source && mkdir -p dist && cp source dist/out"
const addPackage = (name, scripts, deps = []) => {
  const dependencies = Object.fromEntries(deps.map((dep) => [dep, "*"]))
  write(`${name}/source`, "first")
  write(`${name}/package.json`, JSON.stringify({ name, scripts, dependencies }))
}

const start = (...targets) => {
  const args = [
    "--import",
    "tsx",
    "src/main.ts",
    ...targets,
    "--watch",
    "--cwd",
    folder,
    "--concurrency",
    "2"
  ]
  child = spawn(process.execPath, args, { cwd: fileURLToPath(new URL("..", import.meta.url)) })
  closed = once(child, "close")
  for (const pipe of [child.stdout, child.stderr]) pipe.on("data", (text) => (log += text))
}

/** Does something, and waits until what is printed from then on matches. */
const after = async (act, ...patterns) => {
  log = ""
  act()
  for (const pattern of patterns) await soon(() => expect(log).toMatch(pattern))
}

const dev = "echo pid $$ && exec sleep 300"
const serving = /app#dev: pid (\d+)\n/
const serverPid = () => Number(serving.exec(log)[1])

beforeEach(() => {
  folder = fs.mkdtempSync(`${tmpdir()}/monorepo-tasks-`)
  fs.writeFileSync(`${folder}/package.json`, JSON.stringify({ workspaces: ["packages/*"] }))
})
afterEach(async () => {
  child.kill("SIGINT")
  await closed
  fs.rmSync(folder, { recursive: true })
})

test("a server restarts only for a change beneath it, and outlives what is broken", async () => {
  addPackage("lib", { build })
  addPackage("plain", {})
  addPackage("other", { build })
  addPackage("app", { dev }, ["lib", "plain"])
  await after(() => start("build", "dev"), "Up to date", serving)
  const pid = serverPid()
  const leavesItAlone = async (act, ...patterns) => {
    await after(act, ...patterns)
    expect([isRunning(pid), log.includes("app#dev")]).toEqual([true, false])
  }

  await leavesItAlone(() => write("other/source", "second"), /other#build starts[^]*Up to date/)
  expect(log).not.toContain("lib#build")
  await leavesItAlone(() => write("lib/source", "broken"), "lib#build exited with code 1", "Failed.")
  await leavesItAlone(() => write("lib/source", "first"), "Up to date")
  const manifest = read("lib/package.json")
  await leavesItAlone(() => write("lib/package.json", "{"), "Cannot read")
  await leavesItAlone(() => write("lib/package.json", manifest), "Up to date")

  await after(() => write("lib/source", "second"), serving)
  expect([isRunning(pid), isRunning(serverPid())]).toEqual([false, true])
  await after(() => write("plain/source", "second"), serving)
})

test("a burst of saves gives few builds, and ends on the last", async () => {
  addPackage("lib", { build })
  await after(() => start("build"), "Up to date")
  const burst = () => Array.from({ length: 50 }, (_, i) => write("lib/source", `save ${i}`))
  await after(burst, "Up to date")
  await soon(() => expect(read("lib/dist/out")).toBe("save 49"))
  expect(log.match(/starts/g).length).toBeLessThan(5)
})

test("a build that stamps its own sources comes to rest, and the next save is seen", async () => {
  addPackage("lib", { build: `echo $$ > stamp && sleep 0.05 && ${build}` })
  await after(() => start("build"), /6 runs in a row[^]*Up to date/)
  // A save counts as a user's only once the run is well over.
  await vi.waitFor(
    () => {
      if (read("lib/dist/out") !== "second") write("lib/source", "second")
      expect(read("lib/dist/out")).toBe("second")
    },
    { timeout: 20_000, interval: 500 }
  )
})

test("a server that ends is reported, and starts again once it is edited", async () => {
  addPackage("app", { dev: "exec sh serve.sh" })
  write("app/serve.sh", "echo no port && exit 3")
  await after(() => start("dev"), "app#dev: no port", "app#dev exited with code 3")
  await after(() => write("app/serve.sh", "exit 0"), "app#dev exited with code 0")
  await after(() => write("app/serve.sh", dev), serving)
  const pid = serverPid()
  await after(() => process.kill(pid, "SIGKILL"), "app#dev was killed by SIGKILL")
})

test("Ctrl-C leaves neither a server nor a build behind", async () => {
  const script = "node stubborn.cjs && echo finished"
  addPackage("app", { dev: script })
  addPackage("lib", { build: script })
  for (const name of ["app", "lib"]) write(`${name}/stubborn.cjs`, stubborn.replace("../pid", "pid.log"))
  start("build", "dev")
  const pids = () => ["app", "lib"].map((name) => Number(read(`${name}/pid.log`)))
  await soon(() => expect(Math.min(...pids())).toBeGreaterThan(0))
  child.kill("SIGINT")
  expect((await closed)[0]).toBe(130)
  await soon(() => expect(pids().filter(isRunning)).toEqual([]))
})
