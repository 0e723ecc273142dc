/** Runs one shell command. */
import * as Command from "@effect/platform/Command"
import type { CommandExecutor, Process } from "@effect/platform/CommandExecutor"
import type { PlatformError } from "@effect/platform/Error"
import * as Data from "effect/Data"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"
import { printableOutput } from "./text.js"

export class CommandFailed extends Data.TaggedError("CommandFailed")<{ readonly message: string }> {}

export interface Surroundings {
  readonly directory: string
  readonly environment: Readonly<Record<string, string>>
  /** Is told the command's process group. The command does not begin until this has returned. */
  readonly record?: ((group: number) => Effect.Effect<void, never, Scope>) | undefined
  /** Gets whole lines of standard output and standard error, made printable. */
  readonly onLines: (lines: ReadonlyArray<string>) => Effect.Effect<void>
}

export const GRACE = "2 seconds"
const MAX_LINE_LENGTH = 65_536

// A lone carriage return ends a line too: progress bars write them.
const lineEnd = /\r?\n|\r(?!$)/

const forEachLine = (
  bytes: Stream.Stream<Uint8Array, PlatformError>,
  onLines: Surroundings["onLines"]
): Effect.Effect<void, PlatformError> =>
  Effect.gen(function* () {
    const decoder = new TextDecoder()
    let rest = ""
    yield* Stream.runForEach(bytes, (chunk) => {
      const lines = (rest + decoder.decode(chunk, { stream: true })).replace(/\r+/g, "\r").split(lineEnd)
      rest = lines.at(-1)!.length > MAX_LINE_LENGTH ? "" : lines.pop()!
      return lines.length === 0 ? Effect.void : onLines(lines.map(printableOutput))
    })
    rest = (rest + decoder.decode()).replace(/\r$/, "")
    if (rest !== "") yield* onLines([printableOutput(rest)])
  })

/** Signals go to the command's whole process group. It has ended once nothing holds its output open. */
const stop = (process: Process, output: Fiber.Fiber<unknown, unknown>): Effect.Effect<void> =>
  Effect.ignore(process.kill("SIGTERM")).pipe(
    Effect.zipRight(Fiber.await(output)),
    Effect.timeoutOption(GRACE),
    Effect.interruptible,
    // On a fiber of its own, since the caller's may be interrupted already.
    Effect.forkDaemon,
    Effect.flatMap(Fiber.await),
    Effect.zipRight(Effect.ignore(process.kill("SIGKILL")))
  )

/** Its shell first waits for a line. If the engine dies before it sends one, the command never runs. */
const gated = (command: string, gate: Deferred.Deferred<void>): Command.Command =>
  Command.make("/bin/sh", "-c", 'read -r _ && exec /bin/sh -c "$1"', "sh", command).pipe(
    Command.stdin(Stream.encodeText(Stream.fromEffect(Effect.as(Deferred.await(gate), "\n"))))
  )

const plain = (command: string): Command.Command =>
  Command.make(command).pipe(Command.runInShell(true), Command.stdin(Stream.empty))

const describe = (error: unknown): string => {
  const message = error instanceof Error ? error.message : String(error)
  const signal = /receipt of signal: (\w+)$/.exec(message)?.[1]
  return signal === undefined ? `could not run: ${message}` : `killed by ${signal}`
}

/** Fails unless the command exits with 0. A failure or an interruption stops all that the command started. */
export const runCommand = (
  command: string,
  { directory, environment, onLines, record }: Surroundings
): Effect.Effect<void, CommandFailed, CommandExecutor> =>
  Effect.uninterruptibleMask((restore) =>
    Effect.gen(function* () {
      const gate = yield* Deferred.make<void>()
      const process = yield* (record ? gated(command, gate) : plain(command)).pipe(
        Command.workingDirectory(directory),
        Command.env(environment),
        Command.start
      )
      if (record) yield* Effect.zipRight(record(process.pid), Deferred.succeed(gate, undefined))
      const output = yield* Effect.all(
        [forEachLine(process.stdout, onLines), forEachLine(process.stderr, onLines)],
        { concurrency: 2 }
      ).pipe(Effect.interruptible, Effect.forkScoped)
      yield* Effect.addFinalizer((exit) => (Exit.isSuccess(exit) ? Effect.void : stop(process, output)))

      const code = yield* restore(process.exitCode)
      if (code !== 0) return yield* new CommandFailed({ message: `exit code ${code}` })
      yield* restore(Fiber.join(output))
    })
  ).pipe(
    Effect.scoped,
    // Node throws, rather than reports, for a command that is too long or holds a NUL.
    Effect.catchAllDefect(Effect.fail),
    Effect.mapError((error) =>
      error instanceof CommandFailed ? error : new CommandFailed({ message: describe(error) })
    )
  )
