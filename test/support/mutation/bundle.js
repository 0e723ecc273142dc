/** Bundles the library and the tests of core into one script, for `spec.js`. */
import { readdirSync } from "node:fs"
import { createRequire } from "node:module"
import { resolve } from "node:path"

// This runs in Stryker's sandbox, two folders below the root, before node_modules is linked into it.
const { build } = createRequire(resolve("../../test/package.json"))("esbuild")

const tests = readdirSync("test/core").filter((file) => file.endsWith(".test.ts"))

await build({
  stdin: { contents: tests.map((file) => `import "./test/core/${file}"`).join("\n"), resolveDir: "." },
  external: ["vitest", "effect"],
  tsconfig: "tsconfig.base.json",
  outfile: "test/support/mutation/dist/core.cjs",
  bundle: true,
  banner: { js: '"use strict";' },
  platform: "node",
  target: "node20"
})
