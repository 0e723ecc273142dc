/** A `dev` script as a job: it starts the script in the job's scope and returns, so the script lives while the job is kept. */
import * as path from "node:path"
import type { NodeServices } from "@effect/platform-node/NodeServices"
import { Effect, type PlatformError, type Scope } from "effect"
import { Job } from "topoqueue/v4"
import { FileDigest } from "topoqueue/v4/platform"
import type { Screen } from "./report.js"
import { runScript } from "./script.js"
import { digestSources, hasBuild, type Task } from "./tasks.js"
import type { Package, Problem, Workspace } from "./Workspace.js"

type Server = Job.Job<void, Problem | PlatformError.PlatformError, NodeServices | Scope.Scope>
type MakeServer = (workspace: Workspace, pkg: Package, builds: ReadonlyArray<Task>) => Server

export const makeServers = (screen: Screen): MakeServer => {
  /** The sources of each script that has ended, as it left them. Until they change, it would only end again. */
  const endedWith = new Map<string, string>()
  const revivals = new Map<string, number>()

  return ({ root, shared }, pkg, builds) => {
    const id = `${pkg.name}#dev`
    const print = (line: string) => screen.line(`${id}: ${line}`)
    const serve = Effect.gen(function* () {
      endedWith.delete(id)
      const message = yield* runScript(pkg, "dev", { root, timeoutSeconds: Infinity, print }).pipe(
        Effect.match({ onSuccess: () => `${id} exited with code 0`, onFailure: ({ message }) => message })
      )
      endedWith.set(id, yield* Effect.orElseSucceed(digestSources(pkg), () => ""))
      screen.error(message)
    })
    const fingerprint = Effect.gen(function* () {
      if (endedWith.has(id) && endedWith.get(id) !== (yield* digestSources(pkg))) {
        endedWith.delete(id)
        revivals.set(id, (revivals.get(id) ?? 0) + 1)
      }
      // Not its own sources: a server reloads those itself, and may write among them.
      const manifest = yield* FileDigest.of(path.join(pkg.folder, "package.json"))
      const unbuilt = pkg.beneath.filter((dep) => !hasBuild(dep))
      const beneath = yield* Effect.forEach(unbuilt, digestSources)
      return JSON.stringify([shared, manifest, beneath, revivals.get(id)])
    })
    return Job.make(id, builds, () => Effect.asVoid(Effect.forkScoped(serve)), { fingerprint })
  }
}
