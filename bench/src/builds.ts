/** The builds of topoqueue to measure. Each is a folder of the child scripts, from which that build is the one imported. */
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export interface Builds {
  readonly new: string
  /** The same source as `new`, on Effect 4. */
  readonly v4: string
  readonly old?: string
}

const scripts = fileURLToPath(new URL(".", import.meta.url))
const root = join(scripts, "../..")

/** A copy of the scripts, beside an Effect and what `install` puts in topoqueue's place. A loader hook would add to the memory. */
const scriptsBeside = (effect: string, install: (path: string) => void): string => {
  const folder = fs.mkdtempSync(join(tmpdir(), "topoqueue-bench-"))
  process.on("exit", () => fs.rmSync(folder, { recursive: true }))
  fs.cpSync(scripts, folder, { recursive: true })
  fs.writeFileSync(join(folder, "package.json"), '{ "type": "module" }')
  fs.mkdirSync(join(folder, "node_modules"))
  fs.symlinkSync(effect, join(folder, "node_modules/effect"), "junction")
  install(join(folder, "node_modules/topoqueue"))
  return folder
}

const scriptsFor = (checkout: string): string =>
  scriptsBeside(join(checkout, "node_modules/effect"), (path) => fs.symlinkSync(checkout, path, "junction"))

/** Here `topoqueue` means `topoqueue/v4`. It is copied, since through a link it would find the checkout's Effect 3. */
const scriptsForEffect4 = (): string =>
  scriptsBeside(join(root, "node_modules/effect4"), (path) => {
    fs.cpSync(join(root, "dist/v4"), path, { recursive: true })
    const exports = { ".": "./index.js", "./platform": "./platform.js" }
    fs.writeFileSync(join(path, "package.json"), JSON.stringify({ type: "module", exports }))
    fs.symlinkSync(
      join(root, "examples/effect-service/node_modules/@effect"),
      join(path, "../@effect"),
      "junction"
    )
  })

export const isBuilt = (checkout: string): boolean =>
  ["dist/index.js", "node_modules/effect"].every((path) => fs.existsSync(join(checkout, path)))

export const buildsFor = (against: string | undefined): Builds => ({
  new: scripts,
  v4: scriptsForEffect4(),
  ...(against === undefined ? {} : { old: scriptsFor(against) })
})
