import { availableParallelism } from "node:os"
import { parseArgs } from "node:util"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as NodeServices from "@effect/platform-node/NodeServices"
import { Console, Effect } from "effect"
import { makeScreen } from "./report.js"
import { run } from "./run.js"
import { watch } from "./watch.js"
import { Problem } from "./Workspace.js"

const usage =
  "Usage: npm start -- [TARGET]... [--cwd FOLDER] [--concurrency N] [--timeout SECONDS] [--dry-run | --watch]"

const count = (option: string, text: string): number => {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new Error(`--${option} must be a whole number from 1 to 999999`)
  return Number(text)
}

const readOptions = Effect.try({
  try: () => {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        cwd: { type: "string", default: "workspace" },
        concurrency: { type: "string", default: `${availableParallelism()}` },
        timeout: { type: "string", default: "600" },
        "dry-run": { type: "boolean", default: false },
        watch: { type: "boolean", default: false }
      }
    })
    if (values.watch && values["dry-run"]) throw new Error("--watch cannot be used with --dry-run")
    return {
      folder: values.cwd,
      targets: positionals.length > 0 ? positionals : ["test"],
      concurrency: count("concurrency", values.concurrency),
      timeoutSeconds: count("timeout", values.timeout),
      dryRun: values["dry-run"],
      watch: values.watch
    }
  },
  catch: (error) => new Problem({ message: `${(error as Error).message}\n${usage}` })
})

readOptions.pipe(
  Effect.flatMap((options) => (options.watch ? watch : run)(options, makeScreen(process.stdout))),
  Effect.catch(({ message }) => Effect.as(Console.error(message), 1)),
  Effect.map((code) => (process.exitCode = code)),
  Effect.provide(NodeServices.layer),
  NodeRuntime.runMain
)
