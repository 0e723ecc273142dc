import { readFileSync, writeFileSync } from "node:fs"
import ts from "typescript"
import { type Build, CJS, outDirOf, packages } from "./entries.js"

/**
 * An index is copied, not bundled. Bundling turns `export * as` into objects, which a user's bundler cannot
 * take apart, and into aliases in the types, on which an editor shows no doc comment.
 */
export const writeIndexes = (build: Build): void => {
  for (const { source, index, folder } of packages) {
    for (const format of build.formats) {
      const text = readFileSync(`${source}/index.ts`, "utf8").replace(
        /"\.\/(\w+)\.js"/g,
        `"./${folder}$1.${format.code}"`
      )
      const module = format === CJS ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext
      const { outputText } = ts.transpileModule(text, {
        compilerOptions: { module, target: ts.ScriptTarget.ES2022 }
      })
      writeFileSync(`${outDirOf(build)}/${index}.${format.code}`, outputText)
      writeFileSync(`${outDirOf(build)}/${index}.${format.types}`, text)
    }
  }
}
