import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { defineConfig } from "tsup"
import ts from "typescript"

/** Each folder of public modules, with the name of its index in `dist`, and the folder there for the rest. */
const packages = [
  { source: "packages/effect/src", index: "index", folder: "" },
  { source: "packages/platform/src", index: "platform", folder: "platform/" },
  { source: "packages/testing/src", index: "testing", folder: "testing/" }
]

const entries = packages.flatMap(({ source, folder }) =>
  readdirSync(source)
    .filter((file) => /^[A-Z]\w+\.ts$/.test(file))
    .map((file) => [folder + file.slice(0, -".ts".length), `${source}/${file}`])
)

/**
 * An index is copied, not bundled. Bundling turns `export * as` into objects, which a user's bundler cannot
 * take apart, and into aliases in the types, on which an editor shows no doc comment.
 */
const writeIndexes = async (): Promise<void> => {
  const formats = [
    { code: "js", types: "d.ts", module: ts.ModuleKind.ESNext },
    { code: "cjs", types: "d.cts", module: ts.ModuleKind.CommonJS }
  ]
  for (const { source, index, folder } of packages) {
    for (const { code, types, module } of formats) {
      const text = readFileSync(`${source}/index.ts`, "utf8").replace(
        /"\.\/(\w+)\.js"/g,
        `"./${folder}$1.${code}"`
      )
      const { outputText } = ts.transpileModule(text, {
        compilerOptions: { module, target: ts.ScriptTarget.ES2022 }
      })
      writeFileSync(`dist/${index}.${code}`, outputText)
      writeFileSync(`dist/${index}.${types}`, text)
    }
  }
}

// tsup's own `clean` would race with `writeIndexes` for the declaration files.
rmSync("dist", { recursive: true, force: true })

export default defineConfig({
  entry: Object.fromEntries(entries),
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  dts: true,
  splitting: true,
  treeshake: true,
  onSuccess: writeIndexes
})
