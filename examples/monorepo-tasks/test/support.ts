import * as fs from "node:fs"
import * as NodeServices from "@effect/platform-node/NodeServices"
import { Effect } from "effect"
import { vi } from "vitest"
import { run } from "../src/run.js"

/** Runs, and gives what a log would hold. */
export const attempt = Effect.fn(function* (options) {
  const lines = []
  const errors = []
  const line = (text) => lines.push(text)
  const screen = { line, detail: line, status: () => {}, error: (text) => errors.push(text) }
  yield* run({ concurrency: 2, timeoutSeconds: 600, dryRun: false, ...options }, screen).pipe(
    Effect.catch(({ message }) => Effect.sync(() => errors.push(message))),
    Effect.provide(NodeServices.layer)
  )
  const that = (outcome) =>
    lines
      .filter((line) => line.includes(`] ${outcome} `))
      .map((line) => line.split(" ")[2])
      .sort()
  return {
    lines,
    errors,
    ran: that("ran"),
    cached: that("cached"),
    failed: that("failed"),
    skipped: that("skipped")
  }
})

export const patiently = (check) => vi.waitFor(check, { timeout: 60_000 })

/** A program that ignores SIGTERM, and writes its pid beside its package. */
export const stubborn = `process.on("SIGTERM", () => {}); setTimeout(() => {}, 300_000)
  require("fs").writeFileSync("../pid", String(process.pid))`

/** Where nothing reaps orphans, as in many containers, a killed process stays listed as a zombie. */
export const isRunning = (pid) => {
  try {
    process.kill(pid, 0)
    return process.platform !== "linux" || !fs.readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z ")
  } catch {
    return false
  }
}
