/** The tarball as a stranger gets it, outside the checkout, on each major of Effect. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { gzipSync } from "node:zlib"
import { buildSync } from "esbuild"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { builds, entriesOf } from "../../packaging/entries.js"
import { titleOf } from "./chromium.js"
import { exportsOf } from "./exports.js"
import { codeBlocksFor, readmePrograms } from "./manual.js"
import { effects, forMajor, makeProject, pinned, root, run, SETUP_MILLIS, tsc } from "./support.js"
import { packed } from "./tarball.js"

const scratch = mkdtempSync(join(tmpdir(), "topoqueue-"))
const at = (name: string) => join(scratch, name)
const tool = (name: string) => join(root, "test/node_modules/.bin", name)
const consumer = (name: string) => readFileSync(new URL(`consumer/${name}.ts`, import.meta.url), "utf8")

const [entries3, entries4] = builds.map(entriesOf)
const v3 = { ...effects.v3, project: at("v3"), entries: entries3!, wrong: entries4! }
const v4 = { ...effects.v4, project: at("v4"), entries: entries4!, wrong: entries3! }
const lowest = { ...effects.lowest, project: at("lowest") }
const majors = [v4, v3]

/** Runs a script, in which `names` are the entries. */
const withEntries = (
  project: string,
  type: "module" | "commonjs",
  entries: typeof v3.entries,
  script: string
) => {
  const names = JSON.stringify(entries.map(({ specifier }) => specifier))
  return run(project, process.execPath, `--input-type=${type}`, "-e", `const names = ${names}\n${script}`)
}

let tarball: string

beforeAll(async () => {
  tarball = await packed()
  await Promise.all(
    [v4, v3, lowest].map(({ project, effect, extras }) =>
      makeProject(project, tarball, effect, ...extras, ...pinned("@types/node"))
    )
  )
}, SETUP_MILLIS)

afterAll(() => rmSync(scratch, { recursive: true, force: true }))

describe.concurrent("the tarball", () => {
  const attw = (entries: typeof v3.entries, ...flags: Array<string>) =>
    run(
      scratch,
      tool("attw"),
      tarball,
      ...flags,
      "--entrypoints",
      ...entries.map(({ specifier }) => specifier.replace("topoqueue", "."))
    )

  it("passes publint", async () => {
    expect(await run(scratch, tool("publint"), "run", "--strict", tarball)).toContain("All good")
  })

  it("imports @effect/platform, and has no copy of it", () => {
    const dist = join(v3.project, "node_modules/topoqueue/dist")
    const code = readdirSync(dist, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".js"))
      .map((name) => readFileSync(join(dist, name), "utf8"))
    expect(code.some((text) => /from ["']@effect\/platform\/FileSystem["']/.test(text))).toBe(true)
  })

  it("passes Are the Types Wrong for Effect 3", async () => {
    expect(await attw(v3.entries)).toContain("No problems found")
  })

  it("passes Are the Types Wrong for Effect 4, which is ESM only", async () => {
    expect(await attw(v4.entries, "--ignore-rules", "cjs-resolves-to-esm")).toContain("No problems found")
  })
})

describe.each(majors)("in a browser, on Effect $major", ({ major, project }) => {
  const bundle = (contents: string) =>
    buildSync({
      stdin: { contents: forMajor(major, contents), loader: "ts", resolveDir: project },
      bundle: true,
      minify: true,
      platform: "browser",
      write: false
    }).outputFiles[0]!.text

  it("runs in Chromium, and leaves the page its timers during a long run", () => {
    const script = bundle(`
      import { Effect } from "effect"
      import { DAGData, DAGQueue, Node, Workers } from "topoqueue/v4"
      const nodes = Array.from({ length: 50000 }, (_, i) => Node.make("n" + i, { deps: i === 0 ? [] : ["n" + (i - 1)] }))
      let ticks = 0
      Effect.runPromise(Effect.gen(function* () {
        const queue = yield* DAGQueue.make(DAGData.make(nodes))
        const timer = setInterval(() => ticks++, 1)
        // Until the timer fires, each task takes a millisecond, so no machine can finish before it is due.
        const work = () => { for (const start = Date.now(); ticks === 0 && Date.now() === start; ); }
        const stats = yield* Workers.run(queue, () => Effect.sync(work), { concurrency: 4 })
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
      .map((name) => `import * as ${name} from "topoqueue/v4/${name}"\n`)
      .join("")
    const base = kibOf(`${effect}Effect.runFork(Effect.gen(function* () { yield* Effect.log("hello") }))`)
    const added = {
      subpaths:
        kibOf(effect + bySubpath + readmePrograms(major).queue.code.replace(/^import .*/gm, "")) - base,
      everything:
        kibOf(`${effect}import * as all from "topoqueue/v4"\nEffect.runFork(Effect.log(all))`) - base
    }
    console.log("KiB, minified and gzipped:", { major, base, added })
    expect(added.subpaths).toBeLessThan(60)
    expect(added.everything).toBeLessThan(120)
  })
})

describe.concurrent.each(majors)("the types, on Effect $major", ({ major, project }) => {
  const files = major === 3 ? ["types.mts", "types.cts", "names.mts"] : ["types.mts", "names.mts"]

  beforeAll(() => {
    for (const file of files) {
      const source = file.startsWith("types") ? consumer("types") : consumer(`names.v${major}`)
      writeFileSync(join(project, file), forMajor(major, source))
    }
  })

  it("check under nodenext, the libraries' own too, and can be named in a user's declarations", async () => {
    expect(await tsc(project, "nodenext", "--declaration", "--outDir", "out", ...files)).toBe("")
  })

  it("check under bundler", async () => {
    expect(await tsc(project, "bundler", "--noEmit", "--skipLibCheck", "types.mts", "names.mts")).toBe("")
  })
})

describe.each(majors)("the manual, on Effect $major", ({ major, project }) => {
  const blocks = codeBlocksFor(major)

  beforeAll(async () => {
    for (const { name, code } of blocks) writeFileSync(join(project, `${name}.mts`), code)
    await tsc(project, "nodenext", "--skipLibCheck", ...blocks.map(({ name }) => `${name}.mts`))
  }, SETUP_MILLIS)

  it.concurrent.each(blocks)("runs the code block $name", async ({ name, output }) => {
    const printed = await run(mkdtempSync(at("cwd-")), process.execPath, join(project, `${name}.mjs`))
    if (output !== undefined) expect(printed).toBe(output)
  })
})

describe("the exports", () => {
  const keys = (load: string) =>
    `for (const name of names) console.log(name.replace("/v4", ""), Object.keys(${load}).sort())`

  it("of every subpath are the same from ESM and CJS, and on both majors", async () => {
    const expected = await withEntries(v3.project, "module", v3.entries, keys("await import(name)"))
    expect(expected).toContain("isDAGQueue")
    expect(await withEntries(v3.project, "commonjs", v3.entries, keys("require(name)"))).toBe(expected)
    expect(await withEntries(v4.project, "module", v4.entries, keys("await import(name)"))).toBe(expected)
  })

  it.each([
    {
      ...v3,
      prefix: "",
      list: "exports.txt",
      own: ["Either", "STM", "Tag", "TagClass"],
      // `Job.Result` is our own, and has one parameter.
      foreign: /\b(Result(?!<(T|Inputs)>)|Transaction|Service|ServiceClass|Key)</
    },
    {
      ...v4,
      prefix: "/v4",
      list: "exports-v4.txt",
      own: ["Result", "Service", "ServiceClass"],
      foreign: /\b(Either|STM|Transaction|TagClass)</
    }
  ] as const)(
    "on Effect $major are those listed, each with a doc comment, in that major's own types and without `any`",
    async ({ project, prefix, list, own, foreign }) => {
      const exported = exportsOf(project, prefix)
      const matching = (pattern: RegExp) =>
        exported.filter(({ source }) => pattern.test(source)).map(({ name }) => name)
      await expect(exported.map(({ name }) => `${name}\n`).join("")).toMatchFileSnapshot(list)
      expect(exported.filter(({ isDocumented }) => !isDocumented).map(({ name }) => name)).toEqual([])
      expect(matching(/\bany\b/)).toEqual([])
      expect(matching(foreign)).toEqual([])
      expect(own.filter((type) => matching(new RegExp(`\\b${type}<`)).length === 0)).toEqual([])
    }
  )
})

describe.each(majors)("on Effect $major, each entry of the other major", ({ major, project, wrong }) => {
  const advice = (counterpart: string) => `if-you-have-effect-${major}-import/${counterpart}.js`
  const failures = async (type: "module" | "commonjs", load: string) => {
    const script = `for (const name of names) try { ${load} } catch (error) { console.log(JSON.stringify(error.message)) }`
    return (await withEntries(project, type, wrong, script))
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
  }

  it("names the right one when imported", async () => {
    expect(await failures("module", "await import(name)")).toEqual(
      wrong.map(({ counterpart }) => expect.stringContaining(advice(counterpart)))
    )
  })

  it("names the right one when required", async () => {
    expect(await failures("commonjs", "require(name)")).toEqual(
      wrong.map(({ counterpart }) =>
        expect.stringContaining(major === 4 ? `import "${counterpart}".` : advice(counterpart))
      )
    )
  })

  it.each(['import * as all from "NAME"', 'const all = require("NAME")'])(
    "names the right one when bundled, after %s",
    (line) => {
      for (const { specifier, counterpart } of wrong.filter(({ file }) =>
        /index|DAGQueue|platform/.test(file)
      )) {
        const stdin = {
          contents: `${line.replace("NAME", specifier)}; console.log(all)`,
          resolveDir: project
        }
        let files: Array<string> = []
        try {
          buildSync({ stdin, bundle: true, write: false, logLevel: "silent" })
        } catch (failure: any) {
          files = failure.errors.map((error: any) => error.location.file.replace(".cjs", ".js"))
        }
        expect(files).toContainEqual(expect.stringContaining(advice(counterpart)))
      }
    }
  )
})

describe("platform and testing", () => {
  const smoke = ({ major, project }: typeof lowest | typeof v3 | typeof v4, cwd: string) => {
    writeFileSync(
      join(project, "smoke.mjs"),
      forMajor(major, readFileSync(new URL("consumer/smoke.js", import.meta.url), "utf8"))
    )
    return run(cwd, process.execPath, join(project, "smoke.mjs")).then(JSON.parse)
  }

  it.each([
    { first: lowest, second: v4 },
    { first: v4, second: lowest }
  ])("work on $first.effect, and $second.effect carries on from its files", async ({ first, second }) => {
    const cwd = mkdtempSync(at("cwd-"))
    const always = { missing: "NotFound", violations: [] }
    expect(await smoke(first, cwd)).toEqual({ ...always, ran: "a", result: 1, logged: ["a"] })
    expect(await smoke(second, cwd)).toEqual({ ...always, ran: "b", result: 2, logged: ["a", "b"] })
  })
})
