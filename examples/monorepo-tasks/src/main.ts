import { availableParallelism } from "node:os"
import { parseArgs } from "node:util"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Cause, Console, Effect } from "effect"
import { run } from "./run.js"
import { Problem } from "./Workspace.js"

const usage = "Usage: npm start -- [TARGET]... [--cwd FOLDER] [--concurrency N] [--timeout SECONDS]"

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
        timeout: { type: "string", default: "600" }
      }
    })
    return {
      folder: values.cwd,
      targets: positionals.length > 0 ? positionals : ["test"],
      concurrency: count("concurrency", values.concurrency),
      timeoutSeconds: count("timeout", values.timeout)
    }
  },
  catch: (error) => new Problem({ message: `${(error as Error).message}\n${usage}` })
})

/** A terminal gets one line that is rewritten. A log gets them all. */
const clear = process.stdout.isTTY ? "\r\x1b[K" : ""
const progress = (line: string): Effect.Effect<void> =>
  Effect.sync(() => void process.stdout.write(clear ? clear + line : `${line}\n`))

const program = Effect.gen(function* () {
  const { ran, cached } = yield* run({ ...(yield* readOptions), progress })
  yield* Console.log(`${clear}Done: ${ran} ran, ${cached} cached`)
})

program.pipe(
  Effect.tapErrorCause((cause) =>
    Effect.forEach(Cause.failures(cause), ({ message }) => Console.error(clear + message))
  ),
  Effect.catchAll(() => Effect.sync(() => (process.exitCode = 1))),
  Effect.provide(NodeContext.layer),
  NodeRuntime.runMain
)
