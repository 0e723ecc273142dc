import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll } from "vitest"

/** A folder to measure, `root`, inside a `scratch` folder that goes when the test file ends. */
export const sampleTree = () => {
  const scratch = fs.mkdtempSync(join(tmpdir(), "effect-service-"))
  afterAll(() => fs.rmSync(scratch, { recursive: true }))

  const root = join(scratch, "root")
  for (const folder of ["a/deep", "empty"]) fs.mkdirSync(join(root, folder), { recursive: true })
  for (const [file, bytes] of Object.entries({ one: 1, "a/ten": 10, "a/deep/x": 100, "a/deep/y": 1000 }))
    fs.writeFileSync(join(root, file), Buffer.alloc(bytes))
  fs.symlinkSync(root, join(root, "a/loop"), "junction")
  return { scratch, root }
}
