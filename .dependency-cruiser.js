/** Import circles, which ESLint cannot see from one file. The directions between packages are in its config. */
export default {
  forbidden: [
    { name: "no-circle", severity: "error", from: {}, to: { circular: true } },
    {
      // A circle through an import that is not followed would go unseen.
      name: "no-unresolved",
      severity: "error",
      // The consumer is compiled against the installed package.
      from: { pathNot: "^test/package/consumer/" },
      to: { couldNotResolve: true, path: "^(\\.|@topoqueue/|topoqueue)" }
    }
  ],
  options: {
    exclude: "(^|/)(node_modules|dist)/",
    tsConfig: { fileName: "tsconfig.base.json" },
    // Imports of types count too.
    tsPreCompilationDeps: true
  }
}
