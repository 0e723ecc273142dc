import { execFile } from "node:child_process"
import * as fs from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { Effect } from "effect"
import { SqlClient } from "effect/sql"
import { expect, test } from "vitest"
import * as Sqlite from "../src/Sqlite.js"
import { sampleTree } from "./sampleTree.js"

const { scratch, root } = sampleTree()

test("the application prints the usage, and leaves its results in a SQLite file", async () => {
  const database = join(scratch, "application.sqlite")
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", "src/main.ts", root], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    env: { ...process.env, DATABASE: database }
  })
  expect(stdout.match(/done: /g)).toHaveLength(4)
  expect(stdout).toContain(`${root}: 4 files, 1111 bytes`)

  expect(fs.readFileSync(database, "latin1")).toMatch(/^SQLite format 3/)
  const rows = await SqlClient.SqlClient.pipe(
    Effect.flatMap((sql) => sql`SELECT result ->> 'bytes' FROM usages ORDER BY 1`.values),
    Effect.provide(Sqlite.layer(database)),
    Effect.runPromise
  )
  expect(rows.flat()).toEqual([0, 1100, 1110, 1111])
})
