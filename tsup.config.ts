import { rmSync } from "node:fs"
import { defineConfig } from "tsup"
import { builds, CJS, modulesIn, outDirOf, packages } from "./packaging/entries.js"
import { writeGuards } from "./packaging/guards.js"
import { writeIndexes } from "./packaging/indexes.js"

const entry = Object.fromEntries(
  packages.flatMap(({ source, folder }) =>
    modulesIn(source).map((name) => [folder + name, `${source}/${name}.ts`])
  )
)

// tsup's own `clean` would race with `writeIndexes` for the declaration files.
rmSync("dist", { recursive: true, force: true })

// Peers stay external, so both builds import plain `effect/*`, wherever their tsconfig finds its types.
export default defineConfig(
  builds.map((build) => ({
    entry,
    outDir: outDirOf(build),
    tsconfig: build.tsconfig,
    format: build.formats.map((format) => (format === CJS ? "cjs" : "esm")),
    target: "es2022",
    platform: "neutral",
    // It has no range among the peers: npm would try to meet one even on Effect 4, and refuse the install.
    external: ["@effect/platform"],
    // `npm run typecheck` checks the source. An install from git need not wait for that.
    dts: { compilerOptions: { noCheck: true } },
    splitting: true,
    treeshake: true,
    onSuccess: async () => {
      writeIndexes(build)
      writeGuards(build)
    }
  }))
)
