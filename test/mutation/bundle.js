/**
 * Bundles the tests of core for Stryker's Mocha runner, which keeps modules loaded from one mutant to the next.
 * Its vitest runner loads them all again, at over a second a mutant.
 */
import { readdirSync } from "node:fs"
import { build } from "esbuild"

const tests = readdirSync("test/core").filter((file) => file.endsWith(".test.ts"))

await build({
  stdin: { contents: tests.map((file) => `import "./test/core/${file}"`).join("\n"), resolveDir: "." },
  alias: { vitest: "./test/mutation/vitestOnMocha.ts" },
  tsconfig: "tsconfig.base.json",
  outfile: "test/mutation/dist/core.mjs",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // The package says that its files have no side effects, which would let esbuild drop the tests.
  ignoreAnnotations: true
})
