import js from "@eslint/js"
import { defineConfig } from "eslint/config"
import tseslint from "typescript-eslint"

/** Imports go one way: platform and testing → runtime → formats and drawing → core. */
const mayImport = (name, allowed) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(?!${["\\.", ...allowed].join("|")})`,
            message: `packages/${name} may not import this.`
          },
          {
            regex: "^\\..*/(core|formats|drawing|compat|runtime|platform|testing)/src/",
            message: "Import another package by its name."
          }
        ]
      }
    ]
  }
})

/** Its public modules, and one door to its internals. */
const runtime = "@topoqueue/runtime/(\\w+|internal/Toolkit)$"

export default defineConfig(
  { ignores: ["**/dist", ".stryker-tmp", "reports", "api"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }]
    }
  },
  {
    files: ["packages/*/src/**", "examples/*/src/**", "bench/src/**", "packaging/**"],
    rules: {
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error"
    }
  },
  { files: ["test/**", "examples/*/test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: ["**/[A-Z]*([A-Za-z0-9]).ts", "packages/*/src/index.ts"],
    rules: {
      "no-restricted-syntax": ["error", { selector: "Program", message: "Name this file in PascalCase." }]
    }
  },
  mayImport("core", []),
  mayImport("formats", ["@topoqueue/core/"]),
  mayImport("drawing", ["@topoqueue/core/"]),
  mayImport("compat", ["effect/", "@effect/platform/", "fast-check$"]),
  mayImport("runtime", ["effect/", "@topoqueue/(core|formats|drawing|compat)/"]),
  mayImport("platform", ["effect/", "@topoqueue/(core|formats|compat)/", runtime]),
  mayImport("testing", ["effect/", "@topoqueue/(core|compat)/", runtime])
)
