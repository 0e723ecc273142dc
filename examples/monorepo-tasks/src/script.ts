/** Runs a package's script in a shell. */
import * as path from "node:path"
import { Command } from "@effect/platform"
import { Effect, Stream } from "effect"
import { type Package, Problem } from "./Workspace.js"

export interface Settings {
  readonly root: string
  readonly timeoutSeconds: number
}

/** Fails with what the script printed. However it ends, its whole process group ends too. */
const runOne = Effect.fn(function* (pkg: Package, script: string, settings: Settings) {
  const bins = [pkg.folder, settings.root].map((folder) => path.join(folder, "node_modules/.bin"))
  const command = Command.make(pkg.scripts[script]!).pipe(
    Command.runInShell(true),
    Command.workingDirectory(pkg.folder),
    Command.env({ PATH: [...bins, process.env.PATH].join(path.delimiter) }),
    Command.feed("")
  )
  let output = ""
  const problem = (what: string): Problem =>
    new Problem({ message: `${pkg.name}#${script} ${what}\n${output}`.trimEnd() })

  const code = yield* Effect.gen(function* () {
    const child = yield* Command.start(command)
    // Left alone, the scope would send SIGTERM, which a script can ignore.
    yield* Effect.addFinalizer(() => Effect.ignore(child.kill("SIGKILL")))
    const printed = Stream.merge(Stream.decodeText(child.stdout), Stream.decodeText(child.stderr))
    yield* Stream.runForEach(printed, (text) => Effect.sync(() => (output += text)))
    return yield* child.exitCode
  }).pipe(
    Effect.scoped,
    Effect.mapError((error) => problem(`failed: ${error.message}`)),
    Effect.timeoutFail({
      duration: `${settings.timeoutSeconds} seconds`,
      onTimeout: () => problem(`timed out after ${settings.timeoutSeconds} s`)
    })
  )
  if (code !== 0) return yield* problem(`exited with code ${code}`)
})

/** With its `pre` and `post` scripts, as npm would. */
export const runScript = Effect.fn(function* (pkg: Package, script: string, settings: Settings) {
  for (const name of [`pre${script}`, script, `post${script}`]) {
    if (pkg.scripts[name]) yield* runOne(pkg, name, settings)
  }
})
