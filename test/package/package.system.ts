/** The package as a stranger gets it: installed, outside the checkout, from a tarball and from git. */
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { gzipSync } from "node:zlib"
import { buildSync } from "esbuild"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { titleOf } from "./chromium.js"
import { exportsOf } from "./exports.js"
import { codeBlocks, makeProject, pinned, readmeProgram, root, run, SETUP_MILLIS, tsc } from "./support.js"
import { packed } from "./tarball.js"

const README_OUTPUT = /compile\n(lint\ntest|test\nlint)\npublish\n4 done/

const scratch = mkdtempSync(join(tmpdir(), "topoqueue-"))
const at = (name: string) => join(scratch, name)
const tool = (name: string) => join(root, "test/node_modules/.bin", name)
let tarball: string

beforeAll(async () => {
  tarball = await packed()
  await makeProject(at("tarball"), tarball, ...pinned("effect"))
}, SETUP_MILLIS)

afterAll(() => rmSync(scratch, { recursive: true, force: true }))

describe.each(["tarball", "git"])("installed from %s", (source) => {
  const project = at(source)

  beforeAll(async () => {
    if (source === "git") await makeProject(project, `git+${pathToFileURL(root)}`, ...pinned("effect"))
    for (const extension of ["mts", "cts"]) {
      writeFileSync(join(project, `readme.${extension}`), readmeProgram)
      copyFileSync(new URL("consumer/types.ts", import.meta.url), join(project, `types.${extension}`))
    }
  }, SETUP_MILLIS)

  it("type-checks under nodenext, and runs the README's program from ESM and CJS without @effect/platform", async () => {
    expect(existsSync(join(project, "node_modules/@effect/platform"))).toBe(false)
    await tsc(project, "nodenext", "readme.mts", "readme.cts", "types.mts", "types.cts")
    expect(readFileSync(join(project, "readme.cjs"), "utf8")).toContain('require("topoqueue")')
    expect(await run(project, process.execPath, "readme.mjs")).toMatch(README_OUTPUT)
    expect(await run(project, process.execPath, "readme.cjs")).toMatch(README_OUTPUT)
  })

  it("type-checks under bundler", async () => {
    expect(await tsc(project, "bundler", "--noEmit", "readme.mts", "types.mts")).toBe("")
  })
})

describe("the tarball", () => {
  it("passes publint", async () => {
    expect(await run(scratch, tool("publint"), "run", "--strict", tarball)).toContain("All good")
  })

  it("passes Are the Types Wrong", async () => {
    expect(await run(scratch, tool("attw"), tarball)).toContain("No problems found")
  })

  it("has a subpath for each public module", () => {
    const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
    const modules = readdirSync(join(root, "packages/effect/src")).filter((file) => /^[A-Z]/.test(file))
    expect(
      Object.keys(exports)
        .filter((path) => /^\.\/[A-Z]/.test(path))
        .sort()
    ).toEqual(modules.map((file) => `./${file.slice(0, -3)}`).sort())
  })
})

describe("in a browser", () => {
  const bundle = (contents: string) =>
    buildSync({
      stdin: { contents, loader: "ts", resolveDir: at("tarball") },
      bundle: true,
      minify: true,
      platform: "browser",
      write: false
    }).outputFiles[0]!.text

  it("runs in Chromium, and leaves the page its timers during a long run", () => {
    const script = bundle(`
      import { Effect } from "effect"
      import { DAGData, DAGQueue, Node, Workers } from "topoqueue"
      const nodes = Array.from({ length: 50000 }, (_, i) => Node.make("n" + i, { deps: i === 0 ? [] : ["n" + (i - 1)] }))
      let ticks = 0
      Effect.runPromise(Effect.gen(function* () {
        const queue = yield* DAGQueue.make(DAGData.make(nodes))
        const timer = setInterval(() => ticks++, 1)
        const stats = yield* Workers.run(queue, () => Effect.void, { concurrency: 4 })
        clearInterval(timer)
        return stats.done + " done, timers " + (ticks > 0 ? "served" : "starved")
      })).then((text) => (document.title = text), (error) => (document.title = String(error)))`)
    writeFileSync(at("page.js"), script)
    writeFileSync(at("page.html"), '<!doctype html><title></title><script src="page.js"></script>')
    return expect(titleOf(at("page.html"))).resolves.toBe("50000 done, timers served")
  })

  it("adds little to an Effect bundle", () => {
    const kibOf = (contents: string) => Math.round(gzipSync(bundle(contents)).length / 1024)
    const effect = 'import * as Effect from "effect/Effect"\n'
    const bySubpath = ["DAGData", "DAGQueue", "Node", "Workers"]
      .map((name) => `import * as ${name} from "topoqueue/${name}"\n`)
      .join("")
    const base = kibOf(`${effect}Effect.runFork(Effect.gen(function* () { yield* Effect.log("hello") }))`)
    const added = {
      subpaths: kibOf(effect + bySubpath + readmeProgram.replace(/^import .*/gm, "")) - base,
      everything: kibOf(`${effect}import * as all from "topoqueue"\nEffect.runFork(Effect.log(all))`) - base
    }
    console.log("KiB, minified and gzipped:", { base, added })
    expect(added.subpaths).toBeLessThan(60)
    expect(added.everything).toBeLessThan(120)
  })
})

describe("with @effect/platform", () => {
  const project = at("manual")

  beforeAll(async () => {
    await makeProject(
      project,
      tarball,
      ...pinned("effect", "@effect/platform", "@effect/platform-node", "@types/node")
    )
    for (const { name, code } of codeBlocks) writeFileSync(join(project, `${name}.mts`), code)
    await tsc(project, "nodenext", "--skipLibCheck", ...codeBlocks.map(({ name }) => `${name}.mts`))
  }, SETUP_MILLIS)

  it.each(codeBlocks)("runs the code block $name", async ({ name }) => {
    await expect(
      run(mkdtempSync(at("cwd-")), process.execPath, join(project, `${name}.mjs`))
    ).resolves.toBeTypeOf("string")
  })

  it("loads every subpath from ESM and CJS, with the same exports", async () => {
    const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
    const names = JSON.stringify(
      Object.keys(exports)
        .filter((path) => !path.endsWith(".json"))
        .map((path) => `topoqueue${path.slice(1)}`)
    )
    const keysBy = (load: string, type: string) =>
      run(
        project,
        process.execPath,
        `--input-type=${type}`,
        "-e",
        `for (const name of ${names}) console.log(name, Object.keys(${load}).sort())`
      )
    expect(await keysBy("require(name)", "commonjs")).toBe(await keysBy("await import(name)", "module"))
  })

  it("exports what is listed, each with a doc comment and without `any`", async () => {
    const exported = exportsOf(project)
    await expect(exported.map(({ name }) => `${name}\n`).join("")).toMatchFileSnapshot("exports.txt")
    expect(exported.filter(({ isDocumented }) => !isDocumented).map(({ name }) => name)).toEqual([])
    expect(exported.filter(({ source }) => /\bany\b/.test(source)).map(({ name }) => name)).toEqual([])
  })
})
