/** One job for each script: `build` after the builds beneath its package, and any other script after `build`. */
import * as path from "node:path"
import { Effect, FileSystem, type PlatformError, Schema } from "effect"
import type { ChildProcessSpawner } from "effect/process"
import { Job } from "topoqueue/v4"
import { FileDigest } from "topoqueue/v4/platform"
import { runScript } from "./script.js"
import { type Package, Problem, type Workspace } from "./Workspace.js"

export interface Target {
  readonly pkg: Package
  readonly script: string
}

export type Task = Job.Job<
  void,
  Problem | PlatformError.PlatformError,
  FileSystem.FileSystem | ChildProcessSpawner.ChildProcessSpawner
>

export const hasBuild = (pkg: Package): boolean => "build" in pkg.scripts
export const distOf = (pkg: Package): string => path.join(pkg.folder, "dist")

/** A package with no build has no job to stand for it, so its files count as its dependents' own. */
export const digestSources = (
  pkg: Package
): Effect.Effect<string, PlatformError.PlatformError, FileSystem.FileSystem> => {
  const folders = [pkg, ...pkg.beneath.filter((dep) => !hasBuild(dep))].map(({ folder }) => folder)
  const exclude = ["node_modules", ".git", "*.log", ...folders.map((folder) => path.join(folder, "coverage"))]
  return FileDigest.of(folders, { exclude: hasBuild(pkg) ? [...exclude, distOf(pkg)] : exclude })
}

/** Dependents would never see a change in what such a build writes elsewhere. */
const checkDist = Effect.fn(function* (pkg: Package) {
  const fs = yield* FileSystem.FileSystem
  if (!(yield* fs.exists(distOf(pkg))) || (yield* fs.readDirectory(distOf(pkg))).length === 0)
    return yield* new Problem({
      message: `${pkg.name}#build wrote nothing to dist. If it keeps state, such as a .tsbuildinfo file, keep that in dist.`
    })
})

export const makeTasks = (
  { root, shared }: Workspace,
  targets: ReadonlyArray<Target>,
  timeoutSeconds: number
): Array<Task> => {
  // Jobs with one id run once in any case. This spares describing a build again for each path to it.
  const builds = new Map<Package, Task>()
  const build = (pkg: Package): Task => builds.get(pkg) ?? builds.set(pkg, make(pkg, "build")).get(pkg)!

  const make = (pkg: Package, script: string): Task => {
    const isBuild = script === "build"
    // Not only the nearest builds: a dist that has not changed may import one that has.
    const inputs = (isBuild ? pkg.beneath : [...pkg.beneath, pkg]).filter(hasBuild).map(build)
    const run = runScript(pkg, script, { root, timeoutSeconds })
    return Job.make(
      `${pkg.name}#${script}`,
      inputs,
      () => (isBuild ? Effect.andThen(run, checkDist(pkg)) : run),
      {
        schema: Schema.Void,
        fingerprint: Effect.map(digestSources(pkg), (sources) =>
          JSON.stringify([process.version, shared, pkg.scripts, sources])
        ),
        // The manifest says how dist is imported.
        outputs: isBuild ? FileDigest.of([distOf(pkg), path.join(pkg.folder, "package.json")]) : undefined
      }
    )
  }
  return targets.map(({ pkg, script }) => (script === "build" ? build(pkg) : make(pkg, script)))
}
