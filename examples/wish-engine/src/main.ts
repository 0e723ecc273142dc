/** The process: its arguments, streams, signals and exit code. */
import * as NodeContext from "@effect/platform-node/NodeContext"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as FiberId from "effect/FiberId"
import { constants } from "node:os"
import { Screen } from "./Screen.js"
import { wishEngine } from "./wishEngine.js"

const { env, stdout, stderr } = process

// npm runs a script in the package's folder. Other scripts' children inherit its variables too.
const isNpmStart =
  env.npm_lifecycle_event === "start" && /^(topoqueue|wish-engine)$/.test(env.npm_package_name ?? "")
const directory = (isNpmStart && env.INIT_CWD) || process.cwd()
// Without a -- before it, npm takes --dry-run for its own and then runs the script all the same.
const args = [
  ...(isNpmStart && env.npm_config_dry_run === "true" ? ["--dry-run"] : []),
  ...process.argv.slice(2)
]
delete env.npm_lifecycle_event

const writeTo =
  (stream: NodeJS.WriteStream) =>
  (text: string): Effect.Effect<void> =>
    Effect.async((resume) => {
      if (stream.write(text, () => resume(Effect.void))) resume(Effect.void)
    })

const isTerminal = stdout.isTTY && env.TERM !== "dumb"

const fiber = wishEngine(args, directory).pipe(
  Effect.provideService(Screen, {
    out: writeTo(stdout),
    err: writeTo(stderr),
    size: isTerminal ? () => ({ columns: stdout.columns || 80, rows: stdout.rows || 24 }) : undefined,
    hasColours: isTerminal && stdout.hasColors()
  }),
  Effect.provide(NodeContext.layer),
  Effect.runFork
)

const stop = (exitCode: number): void => {
  process.exitCode ??= exitCode
  fiber.unsafeInterruptAsFork(FiberId.none)
}

// Not `NodeRuntime.runMain`, which dies of a second signal with the children still running. Under npm, one
// Ctrl-C can arrive twice.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const)
  process.on(signal, () => stop(128 + constants.signals[signal]))

stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return stop(141)
  if (process.exitCode === undefined) stderr.write(`error: cannot write the output: ${error.message}\n`)
  stop(2)
})
// There is nowhere left to report this one.
stderr.on("error", () => {})

fiber.addObserver((exit) => {
  if (Exit.isSuccess(exit)) process.exitCode ??= exit.value
  else if (!Cause.isInterruptedOnly(exit.cause)) throw new Error(Cause.pretty(exit.cause))
})
