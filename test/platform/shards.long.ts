import { spawnSync } from "node:child_process"
import { readdirSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { major } from "../support/major.js"
import { bundled } from "../support/bundle.js"
import { scratch } from "./support.js"

const child = bundled(new URL("shards.ts", import.meta.url), major)

const start = (...args: Array<string>) => {
  const { stdout, stderr, signal, status } = spawnSync(process.execPath, [child, ...args], {
    encoding: "utf8"
  })
  return `${stdout}${stderr}(${signal ?? status})`
}

test("a program that finds shards gives 60 on each start, and runs them once", () => {
  const directory = scratch()
  expect(start(directory)).toBe("sum shard10 shard20 shard30 = 60(0)")
  expect(start(directory)).toBe("= 60(0)")
  expect(readdirSync(join(directory, "results"))).toHaveLength(4)
})

test("killed among its shards, it runs no finished shard again", () => {
  const directory = scratch()
  expect(start(directory, "shard20")).toBe("sum shard10 shard20 (SIGKILL)")
  expect(start(directory, "shard30")).toBe("sum shard20 shard30 (SIGKILL)")
  expect(start(directory)).toBe("sum shard30 = 60(0)")
})
