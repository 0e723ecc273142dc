import { execFile } from "node:child_process"
import { createRequire } from "node:module"
import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"

test.each(["tsconfig.json", "tsconfig.v4.json"])("the types are as the file in %s states", async (config) => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc")
  const project = fileURLToPath(new URL(config, import.meta.url))
  const outcome = await new Promise((resolve) =>
    execFile(process.execPath, [tsc, "-p", project], (error, stdout) => resolve({ stdout, error }))
  )
  expect(outcome).toEqual({ stdout: "", error: null })
})
