/** Runs a package's script in a shell. */
import * as path from "node:path"
import { Effect, Stream } from "effect"
import { ChildProcess } from "effect/process"
import { type Package, Problem } from "./Workspace.js"

interface Settings {
  readonly root: string
  readonly timeoutSeconds: number
  /** Takes each line as it is printed, which a failure then leaves out. */
  readonly print?: (line: string) => void
}

/** Fails with what the script printed. However it ends, its whole process group ends too. */
const runOne = Effect.fn(function* (pkg: Package, script: string, settings: Settings) {
  const { root, timeoutSeconds, print } = settings
  const bins = [pkg.folder, root].map((folder) => path.join(folder, "node_modules/.bin"))
  let output = ""
  const fail = (what: string) =>
    Effect.fail(new Problem({ message: `${pkg.name}#${script} ${what}\n${output}`.trimEnd() }))

  const status = yield* Effect.gen(function* () {
    const child = yield* ChildProcess.make(pkg.scripts[script]!, {
      shell: true,
      cwd: pkg.folder,
      env: { ...process.env, PATH: [...bins, process.env.PATH].join(path.delimiter) },
      stdin: "ignore",
      killSignal: "SIGKILL" // A script can ignore SIGTERM.
    })
    const printed = Stream.merge(Stream.decodeText(child.stdout), Stream.decodeText(child.stderr))
    yield* print
      ? Stream.runForEach(Stream.splitLines(printed), (line) => Effect.sync(() => print(line)))
      : Stream.runForEach(printed, (text) => Effect.sync(() => (output += text)))
    return yield* child.exitStatus
  }).pipe(
    Effect.scoped,
    Effect.catch((error) => fail(`failed: ${error.message}`)),
    Effect.timeoutOrElse({
      duration: timeoutSeconds * 1000,
      orElse: () => fail(`timed out after ${timeoutSeconds} s`)
    })
  )
  if (status._tag === "Signaled") return yield* fail(`was killed by ${status.signal}`)
  if (status.code !== 0) return yield* fail(`exited with code ${status.code}`)
})

/** With its `pre` and `post` scripts, as npm would. */
export const runScript = Effect.fn(function* (pkg: Package, script: string, settings: Settings) {
  for (const name of [`pre${script}`, script, `post${script}`]) {
    if (pkg.scripts[name]) yield* runOne(pkg, name, settings)
  }
})
