import { spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync } from "node:fs"
import { join } from "node:path"
import { createInterface } from "node:readline"
import { expect, test } from "vitest"
import { major } from "../support/major.js"
import { bundled } from "../support/bundle.js"
import { keyOf, scratch } from "../platform/support.js"

const KILLS = 8

const child = bundled(new URL("child.ts", import.meta.url), major)

const ids = Array.from({ length: 126 }, (_, i) => `sum ${i + 2}`)

/** Runs the child to its end, or kills it once it has started so many jobs. */
const watch = async (directory: string, killAfter = Infinity) => {
  const running = spawn(process.execPath, [child, directory, String(killAfter + 3)], {
    stdio: ["ignore", "pipe", "inherit"]
  })
  const said: Array<any> = []
  createInterface(running.stdout).on("line", (line) => {
    if (said.push(JSON.parse(line)) === killAfter) running.kill("SIGKILL")
  })
  const [code, signal] = await once(running, "close")
  return { ran: said.flatMap(({ ran }) => ran ?? []), total: said.at(-1).total, ending: signal ?? code }
}

test(`a cached run that is killed ${KILLS} times reruns no saved job, and ends with the right result`, async () => {
  const directory = scratch()
  const unsaved = () => ids.filter((id) => !existsSync(join(directory, `${keyOf(id)}.json`)))
  for (let kill = 0; kill < KILLS; kill++) {
    const before = unsaved()
    const { ran, ending } = await watch(directory, 6 + kill)
    expect(ending).toBe("SIGKILL")
    expect(ran.filter((id) => !before.includes(id))).toEqual([])
    // Each job is saved before its worker takes another.
    expect(before.length - unsaved().length).toBeGreaterThanOrEqual(ran.length - 4)
  }
  const left = unsaved()
  const last = await watch(directory)
  const total = (127 * 128) / 2 - 1
  expect({ ...last, ran: last.ran.sort() }).toEqual({ ran: left.sort(), total, ending: 0 })
  expect(await watch(directory)).toEqual({ ran: [], total, ending: 0 })
})
