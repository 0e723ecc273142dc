import { spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { fileURLToPath } from "node:url"
import { afterEach, beforeEach, expect, test } from "vitest"
import { isRunning, patiently, stubborn } from "./support.js"

let folder
beforeEach(() => {
  folder = fs.mkdtempSync(`${tmpdir()}/monorepo-tasks-`)
  fs.writeFileSync(`${folder}/package.json`, JSON.stringify({ workspaces: ["packages/*"] }))
})
afterEach(() => fs.rmSync(folder, { recursive: true }))

const addPackage = (name, build, deps = []) => {
  const dependencies = Object.fromEntries(deps.map((dep) => [dep, "*"]))
  fs.mkdirSync(`${folder}/packages/${name}`, { recursive: true })
  fs.writeFileSync(
    `${folder}/packages/${name}/package.json`,
    JSON.stringify({ name, scripts: { build }, dependencies })
  )
}

const start = (...flags) => {
  const child = spawn(
    process.execPath,
    ["--import", "tsx", "src/main.ts", "build", "--cwd", folder, ...flags],
    {
      cwd: fileURLToPath(new URL("..", import.meta.url))
    }
  )
  const printed = { stdout: "", stderr: "" }
  for (const name in printed) child[name].on("data", (text) => (printed[name] += text))
  const ended = once(child, "close").then(([code]) => ({
    ...printed,
    code,
    last: printed.stdout.split("\n").at(-2)
  }))
  return { child, ended }
}

test("builds 100 packages in order, and then finds nothing to do", async () => {
  for (let i = 0; i < 100; i++) {
    const deps = i === 0 ? [] : [`p${i - 1}`, `p${i >> 1}`]
    const checks = deps.map((dep) => `test -f ../${dep}/dist/out && `).join("")
    addPackage(`p${i}`, `${checks}mkdir dist && echo ${i} > dist/out`, deps)
  }
  expect(await start().ended).toMatchObject({ code: 0, last: "100 ran, 0 cached, 0 failed, 0 skipped" })
  expect(await start("--dry-run").ended).toMatchObject({ code: 0, last: "0 will run, 0 may run, 100 cached" })
  expect(await start().ended).toMatchObject({ code: 0, last: "0 ran, 100 cached, 0 failed, 0 skipped" })
})

test("a failure is printed once, and the exit code is 1", async () => {
  addPackage("a", "echo broken && exit 3")
  expect(await start().ended).toMatchObject({ code: 1, stderr: "a#build exited with code 3\nbroken\n" })
})

test("Ctrl-C ends the script's children, and still gives the counts", async () => {
  addPackage("a", "node stubborn.cjs && echo finished")
  addPackage("b", "exit 0", ["a"])
  fs.writeFileSync(`${folder}/packages/a/stubborn.cjs`, stubborn)
  const pid = () => Number(fs.readFileSync(`${folder}/packages/pid`, "utf8"))

  const { child, ended } = start()
  await patiently(() => expect(pid()).toBeGreaterThan(0))
  child.kill("SIGINT")
  expect(await ended).toMatchObject({ code: 130, last: "0 ran, 0 cached, 1 failed, 1 skipped" })
  await patiently(() => expect(isRunning(pid())).toBe(false))
})
