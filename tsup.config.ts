import { readdirSync } from "node:fs"
import { defineConfig } from "tsup"

const modules = readdirSync("packages/effect/src")
  .filter((file) => file.endsWith(".ts"))
  .map((file) => [file.slice(0, -".ts".length), `packages/effect/src/${file}`])

export default defineConfig({
  entry: {
    ...Object.fromEntries(modules),
    platform: "packages/platform/src/index.ts",
    testing: "packages/testing/src/index.ts"
  },
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  dts: true,
  splitting: true,
  clean: true
})
