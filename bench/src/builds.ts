/** The builds of topoqueue to measure. Each is a folder of the child scripts, from which that build is the one imported. */
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export interface Builds {
  readonly new: string
  readonly old?: string
}

const scripts = fileURLToPath(new URL(".", import.meta.url))

/** A copy of the scripts, beside links to the checkout and to its own Effect. A loader hook would add to the memory. */
const scriptsFor = (checkout: string): string => {
  const folder = fs.mkdtempSync(join(tmpdir(), "topoqueue-bench-"))
  process.on("exit", () => fs.rmSync(folder, { recursive: true }))
  fs.cpSync(scripts, folder, { recursive: true })
  fs.writeFileSync(join(folder, "package.json"), '{ "type": "module" }')
  fs.mkdirSync(join(folder, "node_modules"))
  fs.symlinkSync(checkout, join(folder, "node_modules/topoqueue"), "junction")
  fs.symlinkSync(join(checkout, "node_modules/effect"), join(folder, "node_modules/effect"), "junction")
  return folder
}

export const isBuilt = (checkout: string): boolean =>
  ["dist/index.js", "node_modules/effect"].every((path) => fs.existsSync(join(checkout, path)))

export const buildsFor = (against: string | undefined): Builds =>
  against === undefined ? { new: scripts } : { new: scripts, old: scriptsFor(against) }
