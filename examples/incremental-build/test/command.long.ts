import { execFile, spawn } from "node:child_process"
import { once } from "node:events"
import { promisify } from "node:util"
import { beforeEach, expect, onTestFinished, test, vi } from "vitest"
import { copySite, edit, example, folder, outputs } from "./siteCopy.js"

beforeEach(copySite)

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
