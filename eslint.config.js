import js from "@eslint/js"
import { defineConfig } from "eslint/config"
import tseslint from "typescript-eslint"

/** Imports go one way: platform and testing → effect → core. */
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
            regex: "^\\..*/(core|effect|platform|testing)/src/",
            message: "Import another package by its name."
          }
        ]
      }
    ]
  }
})

export default defineConfig(
  { ignores: ["**/dist", ".stryker-tmp", "reports"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }]
    }
  },
  {
    files: ["packages/*/src/**", "examples/*/src/**", "bench/src/**"],
    rules: {
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error"
    }
  },
  { files: ["test/**", "examples/*/test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  mayImport("core", []),
  mayImport("effect", ["effect/", "@topoqueue/core/"]),
  mayImport("platform", ["effect/", "@effect/platform/", "@topoqueue/(core|effect)/"]),
  mayImport("testing", ["effect/", "@topoqueue/(core|effect)/"])
)
