import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"

const packages = fileURLToPath(new URL("packages", import.meta.url))

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^@topoqueue\/(core|formats|drawing|effect)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
      { find: /^topoqueue\/(platform|testing)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^topoqueue$/, replacement: `${packages}/effect/src/index.ts` }
    ]
  },
  test: {
    // System tests need more than Node: a registry, Graphviz, Redis or Chromium.
    include: ["test", "examples/*/test"].map(
      (folder) => `${folder}/**/*.${mode === "system" ? "system" : "test"}.ts`
    ),
    globalSetup: mode === "system" ? ["test/package/globalSetup.ts"] : [],
    // Only to catch a hang: no test is about how long it takes.
    testTimeout: 180_000,
    hookTimeout: 180_000
  }
}))
