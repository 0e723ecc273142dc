/** The README's first program, after each way of installing. The git URL gives the last commit. */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { readmePrograms } from "./manual.js"
import { effects, install, makeProject, root, run, SETUP_MILLIS, startProject, tsc } from "./support.js"
import { packed } from "./tarball.js"

const scratch = mkdtempSync(join(tmpdir(), "topoqueue-"))
const node22 = join(scratch, "node22/node_modules/node/bin/node")

beforeAll(async () => {
  await makeProject(join(scratch, "node22"), "node@22.23.3")
  expect(await run(scratch, node22, "--version")).toMatch(/^v22\./)
}, SETUP_MILLIS)

afterAll(() => rmSync(scratch, { recursive: true, force: true }))

/** pnpm builds a package from git only if the project allows that commit to. */
const fromGit = async (manager: "npm" | "pnpm", project: string) => {
  const url = `git+${pathToFileURL(root)}#${(await run(root, "git", "rev-parse", "HEAD")).trim()}`
  if (manager === "pnpm") {
    startProject(project)
    writeFileSync(join(project, "pnpm-workspace.yaml"), `onlyBuiltDependencies: ["topoqueue@${url}"]\n`)
  }
  return url
}

describe.concurrent.each([
  ["npm", "git"],
  ["pnpm", "git"],
  ["npm", "tarball"],
  ["pnpm", "tarball"]
] as const)("installed by %s from %s, with no peer warning", (manager, source) => {
  const project = join(scratch, `${manager}-${source}`)

  // One project goes from Effect to Effect, since each fresh install from git would build the package again.
  it.sequential.each(Object.values(effects))(
    "the program type-checks and runs on $effect alone",
    async ({ major, effect }) => {
      const topoqueue = existsSync(join(project, "node_modules/topoqueue"))
        ? []
        : [await (source === "git" ? fromGit(manager, project) : packed())]
      expect(await install(manager, project, effect, ...topoqueue)).not.toMatch(
        /ERESOLVE|(unmet|missing|conflicting) peer|peer dependenc/i
      )
      const { version } = JSON.parse(readFileSync(join(project, "node_modules/effect/package.json"), "utf8"))
      expect(`effect@${version}`).toBe(effect)
      expect(existsSync(join(project, "node_modules/@effect/platform"))).toBe(false)

      const { code, output } = readmePrograms(major).jobs
      const files = major === 3 ? ["readme.mts", "readme.cts"] : ["readme.mts"]
      for (const file of files) writeFileSync(join(project, file), code)
      await tsc(project, "nodenext", "--skipLibCheck", ...files)
      expect(await run(project, process.execPath, "readme.mjs")).toBe(output)
      const again =
        major === 3 ? run(project, process.execPath, "readme.cjs") : run(project, node22, "readme.mjs")
      expect(await again).toBe(output)
    },
    SETUP_MILLIS
  )
})
