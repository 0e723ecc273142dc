import { execFileSync } from "node:child_process"
import { expect, test } from "vitest"
import { major } from "../support/major.js"
import { bundled } from "../support/bundle.js"
import { scratch } from "./support.js"

const child = bundled(new URL("manyFilesChild.ts", import.meta.url), major)

test.skipIf(process.platform === "win32")("3,000 tasks at once fit in 1,024 open files", () => {
  const args = ["-c", 'ulimit -n 1024 && exec "$@"', "sh", process.execPath, child, scratch()]
  expect(execFileSync("sh", args, { encoding: "utf8" })).toBe("3000\n")
})
