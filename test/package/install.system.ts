/** The README's first program, after each way of installing. The git URL gives the last commit. */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { installCommands, readmePrograms } from "./manual.js"
import {
  effects,
  forMajor,
  install,
  type Major,
  makeProject,
  root,
  run,
  SETUP_MILLIS,
  startProject,
  tsc
} from "./support.js"
import { packed } from "./tarball.js"

const scratch = mkdtempSync(join(tmpdir(), "topoqueue-"))
const node22 = join(scratch, "node22/node_modules/node/bin/node")

const peerWarning = /ERESOLVE|(unmet|missing|conflicting) peer|peer dependenc/i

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
      expect(await install(manager, project, effect, ...topoqueue)).not.toMatch(peerWarning)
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

describe.concurrent("the manual's command", () => {
  const TARBALL = "/path/to/topoqueue/topoqueue-0.2.0.tgz"
  const GIT_URL = "git+file:///path/to/topoqueue"

  /** By the package that each needs. Each prints `true`. */
  const programs = {
    "@effect/platform-node": `
      import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
      import { Effect } from "effect"
      import { DAGFile } from "topoqueue/v4/platform"
      import { DAGData, Node } from "topoqueue/v4"
      const copy = Effect.andThen(DAGFile.write("graph.json", DAGData.make([Node.make("a")])), DAGFile.read("graph.json"))
      console.log((await Effect.runPromise(Effect.provide(copy, NodeFileSystem.layer))).nodes[0].id === "a")`,
    "fast-check": `
      import { Invariants } from "topoqueue/v4/testing"
      console.log(typeof Invariants.check === "function")`
  }

  it("is found for git, for a tarball, and for each optional package", () => {
    for (const word of [GIT_URL, TARBALL, ...Object.keys(programs)])
      expect(installCommands).toContainEqual(expect.stringContaining(word))
  })

  it.each(installCommands)(
    "npm install %s",
    async (command) => {
      const project = join(scratch, `manual-${installCommands.indexOf(command)}`)
      // One that only adds a package is for a project that has topoqueue.
      if (!command.includes("topoqueue")) await makeProject(project, "effect", await packed())
      const args = await Promise.all(
        command
          .split(/ +/)
          .map((word) => (word === TARBALL ? packed() : word === GIT_URL ? fromGit("npm", project) : word))
      )
      expect(await install("npm", project, ...args)).not.toMatch(peerWarning)

      const { version } = JSON.parse(readFileSync(join(project, "node_modules/effect/package.json"), "utf8"))
      const major = parseInt(version) as Major
      expect(major).toBe(command.includes("effect@3") ? 3 : 4)
      const outputOf = (code: string) => run(project, process.execPath, "--input-type=module", "-e", code)
      const { code, output } = readmePrograms(major).jobs
      expect(await outputOf(code)).toBe(output)
      for (const [name, program] of Object.entries(programs))
        if (command.includes(name)) expect(await outputOf(forMajor(major, program))).toBe("true\n")
    },
    SETUP_MILLIS
  )
})
