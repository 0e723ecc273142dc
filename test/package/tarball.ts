import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { inject, vi } from "vitest"
import { root, run, SETUP_MILLIS } from "./support.js"

const claim = (directory: string) => {
  try {
    mkdirSync(directory)
    return true
  } catch (error) {
    if (existsSync(directory)) return false
    throw error
  }
}

/** The tarball of this test run. Packing rebuilds `dist`, so the first file to ask packs and the others wait. */
export const packed = async () => {
  const output = join(inject("packDirectory"), "output")
  const ended = join(inject("packDirectory"), "ended")
  if (claim(output))
    await run(root, "npm", "pack", "--pack-destination", output).finally(() => writeFileSync(ended, ""))
  await vi.waitUntil(() => existsSync(ended), { timeout: SETUP_MILLIS, interval: 200 })
  const [name] = readdirSync(output)
  if (name === undefined) throw new Error("npm pack failed in another test file")
  return join(output, name)
}
