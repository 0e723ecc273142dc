/** Makes a script into one file that a child process can run, on either major of Effect. */
import { build, type Plugin } from "esbuild"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { afterAll, beforeAll } from "vitest"
import config from "../../vitest.config.js"

/** Resolves our own files' imports as the tests of that major have them resolved. */
const aliasesOf = (major: number): Plugin => {
  const projects: any = config({ mode: "test", command: "serve" }).test!.projects
  const { alias } = projects.find(({ test }) => test.name === `v${major}`).resolve
  return {
    name: "aliases",
    setup: ({ onResolve, resolve }) =>
      onResolve({ filter: /^[^./]/ }, ({ path, kind, resolveDir }) => {
        const match = alias.find(({ find }) => path.replace(find, "") === "")
        if (match === undefined || resolveDir.includes("node_modules")) return undefined
        return resolve(path.replace(match.find, match.replacement), { kind, resolveDir })
      })
  }
}

/** Gives the path of the file, which is there while the tests of the calling file run. */
export const bundled = (script: URL, major: number) => {
  const directory = mkdtempSync(join(tmpdir(), "topoqueue-child-"))
  const outfile = join(directory, "child.mjs")
  const [entryPoints, plugins] = [[fileURLToPath(script)], [aliasesOf(major)]]
  beforeAll(async () => {
    await build({ entryPoints, outfile, plugins, bundle: true, platform: "node", format: "esm" })
  })
  afterAll(() => rmSync(directory, { recursive: true }))
  return outfile
}
