import { readFileSync } from "node:fs"
import { join, relative } from "node:path"
import ts from "typescript"
import { describe, expect, it } from "vitest"
import { compile, root, sourceFiles } from "./compiler.js"
import { undocumentedOptions } from "./options.js"

const examples = sourceFiles.flatMap((path) => {
  const text = readFileSync(path, "utf8")
  return Array.from(text.matchAll(/@example\b(.*?)(?=\* @\w|\*\/)/gs), ({ 1: body, index }) => ({
    place: `${relative(root, path)}:${text.slice(0, index).split("\n").length}`,
    code: body!.replace(/^ *\* ?/gm, "").trim()
  }))
})

const { program, errorsIn } = compile([
  ...examples.map(({ code }) => code),
  `yield* queue.forceDone("a", "text")`
])
const checker = program.getTypeChecker()

const exportsOf = (name: string) =>
  checker
    .getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(join(root, `packages/${name}/src/index.ts`))!)!
    )
    .map((symbol) => ({
      name: symbol.name,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    }))

const modules = ["runtime", "platform", "testing"]
  .flatMap(exportsOf)
  .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.ValueModule)

describe("an example in a doc comment", () => {
  it.each(examples.map((example, i) => ({ ...example, i })))("compiles, at $place", ({ code, i }) => {
    expect(code).not.toBe("")
    expect(errorsIn(i)).toEqual([])
  })

  it("would not pass with a mistake in it", () => {
    expect(errorsIn(examples.length)).toMatchObject([{ at: '"text"' }])
  })

  it("is in every module that has functions", () => {
    const bare = modules.filter(({ symbol }) => {
      const functions = checker
        .getExportsOfModule(symbol)
        .filter((member) => checker.getTypeOfSymbol(member).getCallSignatures().length > 0)
      return (
        functions.length > 0 &&
        !functions.some((f) => f.getJsDocTags().some(({ name }) => name === "example"))
      )
    })
    expect(modules.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["Workers", "Checkpoint", "Invariants"])
    )
    expect(bare.map(({ name }) => name)).toEqual([])
  })
})

it("every option has documentation for an editor to show", () => {
  const { seen, missing } = undocumentedOptions(checker, modules)
  expect(seen).toEqual(
    expect.arrayContaining(["Node.make deps", "Workers.run concurrency", "DAGQueue.cancel cascade"])
  )
  expect(missing).toEqual([])
})
