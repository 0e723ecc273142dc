import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { fileURLToPath } from "node:url"

export const example = fileURLToPath(new URL("..", import.meta.url))
export let folder: string

/** For `beforeEach`: makes `folder` a fresh copy of the site, and gives what removes it. */
export const copySite = () => {
  folder = fs.mkdtempSync(`${tmpdir()}/incremental-build-`)
  fs.cpSync(`${example}/site`, folder, { recursive: true, filter: (path) => !path.endsWith(".build") })
  return () => fs.rmSync(folder, { recursive: true, maxRetries: 5 })
}

/** By renaming, so that a watcher never sees half a file. */
export const write = (file: string, text: string) => {
  fs.writeFileSync(`${folder}/.draft`, text)
  fs.renameSync(`${folder}/.draft`, `${folder}/${file}`)
}
export const edit = (file: string, from: string, to: string) =>
  write(file, fs.readFileSync(`${folder}/${file}`, "utf8").replace(from, to))

export const outputs = () =>
  Object.fromEntries(
    fs
      .readdirSync(`${folder}/.build/public`)
      .map((file) => [file, fs.readFileSync(`${folder}/.build/public/${file}`, "utf8")])
  )
