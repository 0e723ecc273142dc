/**
 * Bundles the tests of core for Stryker's Mocha runner, which keeps modules loaded from one mutant to the next.
 * Its vitest runner loads them all again, at over a second a mutant.
 */
import { readdirSync } from "node:fs"
import { createRequire } from "node:module"
import { resolve } from "node:path"

// This runs in Stryker's sandbox, two folders below the root, before node_modules is linked into it.
const tools = resolve("../../test/node_modules")
const { build } = createRequire(`${tools}/`)("esbuild")

const tests = readdirSync("test/core").filter((file) => file.endsWith(".test.ts"))

await build({
  stdin: { contents: tests.map((file) => `import "./test/core/${file}"`).join("\n"), resolveDir: "." },
  alias: { vitest: "./test/mutation/vitestOnMocha.ts" },
  nodePaths: [tools],
  tsconfig: "tsconfig.base.json",
  outfile: "test/mutation/dist/core.mjs",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20"
})
