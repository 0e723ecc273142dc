import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { expect, test } from "vitest"

test("the command checks the policy, and shows the slip", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", "src/main.ts"], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    env: { ...process.env, SEED: "1" }
  })
  expect(stdout.match(/holds in/g)).toHaveLength(2)
  expect(stdout).toMatch(/of seed 1\n.*\n.*taken before .*\(deadline 0,/)
})
