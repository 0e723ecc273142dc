import { availableParallelism } from "node:os"
import { fileURLToPath } from "node:url"
import { configDefaults, defineConfig, type ViteUserConfig } from "vitest/config"

const packages = fileURLToPath(new URL("packages", import.meta.url))

const filesOf = (suffix: string): Array<string> =>
  ["test", "examples/*/test"].map((folder) => `${folder}/**/*.${suffix}.ts`)

/** Long, but a released contract test keeps its name. */
const millionChain = "test/contract/millionChain.test.ts"

/** Chosen by `--mode`. */
const suites: Record<string, ViteUserConfig["test"]> = {
  quick: {
    include: filesOf("test"),
    exclude: [...configDefaults.exclude, millionChain],
    // Loading Effect takes longer than most files do. So files share a process, and must put back any global.
    isolate: false,
    maxWorkers: availableParallelism()
  },
  // These leave a core free. Without it, a million nodes can block a worker for longer than vitest waits.
  long: { include: [...filesOf("long"), millionChain] },
  // These need more than Node: a registry, Graphviz, Redis or Chromium.
  system: { include: filesOf("system"), globalSetup: "test/package/globalSetup.ts" }
}

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: "@topoqueue/compat/Shared", replacement: `${packages}/compat/src/Shared.ts` },
      { find: /^@topoqueue\/compat\/(.+)$/, replacement: `${packages}/compat/src/v3/$1.ts` },
      { find: /^@topoqueue\/(core|formats|drawing|effect)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
      { find: /^topoqueue\/(platform|testing)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^topoqueue$/, replacement: `${packages}/effect/src/index.ts` }
    ]
  },
  test: {
    ...(suites[mode] ?? suites.quick),
    // Only to catch a hang: no test is about how long it takes.
    testTimeout: 180_000,
    hookTimeout: 180_000
  }
}))
