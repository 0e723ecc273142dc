import ts from "typescript"

/** Looks at each field of each options parameter, in the modules' functions and in their interfaces' members. */
export const undocumentedOptions = (
  checker: ts.TypeChecker,
  modules: ReadonlyArray<{ name: string; symbol: ts.Symbol }>
) => {
  const seen = new Set<string>()
  const missing = new Set<string>()
  for (const { name, symbol } of modules) {
    const members = checker
      .getExportsOfModule(symbol)
      .map((member) => (member.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(member) : member))
      .flatMap((member) =>
        member.flags & ts.SymbolFlags.Interface
          ? [member, ...checker.getDeclaredTypeOfSymbol(member).getProperties()]
          : [member]
      )
    for (const member of members) {
      const parameters = checker
        .getTypeOfSymbol(member)
        .getCallSignatures()
        .flatMap((signature) => signature.parameters)
        // A parameter that is destructured has a made-up name.
        .filter((parameter) => /^(options|__\d)$/.test(parameter.name))
      for (const parameter of parameters) {
        const type = checker.getNonNullableType(checker.getTypeOfSymbol(parameter))
        if (checker.isArrayLikeType(type)) continue
        for (const option of checker.getApparentType(type).getProperties()) {
          const label = `${name}.${member.name} ${option.name}`
          // An overload rules an option out by giving it the type `undefined`.
          if (checker.getNonNullableType(checker.getTypeOfSymbol(option)).flags & ts.TypeFlags.Never) continue
          seen.add(label)
          if (option.getDocumentationComment(checker).length === 0) missing.add(label)
        }
      }
    }
  }
  return { seen: [...seen], missing: [...missing] }
}
