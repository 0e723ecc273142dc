import { join } from "node:path"
import ts from "typescript"

/** What an editor sees of an installed package: each export, whether it has a doc comment, and its type. */
export const exportsOf = (project: string, prefix: "" | "/v4") => {
  const entries = {
    [`topoqueue${prefix}`]: "index",
    [`topoqueue${prefix}/platform`]: "platform",
    [`topoqueue${prefix}/testing`]: "testing"
  }
  const pathOf = (name: string) => join(project, `node_modules/topoqueue/dist${prefix}/${name}.d.ts`)
  const program = ts.createProgram(Object.values(entries).map(pathOf), {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    strict: true
  })
  const checker = program.getTypeChecker()

  const list = (
    path: string,
    module: ts.Symbol
  ): Array<{ name: string; isDocumented: boolean; source: string }> =>
    checker.getExportsOfModule(module).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      const declarations = symbol.declarations ?? []
      if (declarations.some(ts.isSourceFile)) return list(`${path}${exported.name}.`, symbol)
      return {
        name: `${path}${exported.name}${symbol.flags & ts.SymbolFlags.Value ? "" : " (type)"}`,
        isDocumented: symbol.getDocumentationComment(checker).length > 0,
        source: declarations
          .map((declaration) => declaration.getText().replace(/\/\*\*.*?\*\//gs, ""))
          .join("\n")
      }
    })

  return Object.entries(entries)
    .flatMap(([entry, name]) =>
      list(`${entry} `, checker.getSymbolAtLocation(program.getSourceFile(pathOf(name))!)!)
    )
    .sort((a, b) => (a.name < b.name ? -1 : 1))
}
