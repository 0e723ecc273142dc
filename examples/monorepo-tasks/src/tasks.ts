/** The jobs of a workspace: `build` after the builds of a package's deps, and any other script after `build`. */
import type { CommandExecutor, Error, FileSystem } from "@effect/platform"
import { Effect, Schema } from "effect"
import { Job } from "topoqueue"
import { Files, hash, hashRootFiles, hashSources, readDist, writeDist } from "./files.js"
import { runScript, type Settings } from "./script.js"
import { type Package, Problem } from "./Workspace.js"

export type Task<A = unknown> = Job.Job<
  A,
  Problem | Error.PlatformError,
  FileSystem.FileSystem | CommandExecutor.CommandExecutor
>

/** Gives the job for any script of any package. `onRun` is told of those that the cache does not skip. */
export const makeTasks = (
  settings: Settings,
  onRun: (id: string) => void
): ((pkg: Package, script: string) => Task) => {
  // A job with a schema and no fingerprint always runs. If its result is new, so do the jobs that use it.
  const always = { schema: Schema.String }
  const shared = Job.make("root files", hashRootFiles(settings.root), always)
  const sources = (pkg: Package) => Job.make(`sources of ${pkg.name}`, hashSources(pkg), always)
  const fingerprint = (pkg: Package, script: string) => hash([process.version, pkg.scripts[script]])

  const run = Effect.fn(function* (pkg: Package, script: string, sourcesBefore: string) {
    onRun(`${pkg.name}#${script}`)
    yield* runScript(pkg, script, settings)
    // Skipping it next time would leave those files out.
    if ((yield* hashSources(pkg)) !== sourcesBefore)
      return yield* new Problem({
        message: `${pkg.name}#${script} cannot be cached: files outside dist changed while it ran. Run it again.`
      })
  })

  /** Its result is the files of `dist`, so the cache holds them. */
  const build = (pkg: Package): Task<Files> =>
    Job.make(
      `${pkg.name}#build`,
      [sources(pkg), shared, ...pkg.deps.map(built)],
      ([sources]) =>
        writeDist(pkg, {}).pipe(
          Effect.andThen(run(pkg, "build", sources)),
          Effect.andThen(readDist(pkg)),
          Effect.filterOrFail(
            (files) => Object.keys(files).length > 0,
            () => wroteNothing(pkg)
          )
        ),
      { schema: Files, fingerprint: fingerprint(pkg, "build") }
    )

  /** Puts back a `dist` that was deleted or edited. Its result stands for the package and all beneath it. */
  const built: (pkg: Package) => Task<string> = once((pkg) => {
    const id = `dist of ${pkg.name}`
    const beneath = [sources(pkg), shared, ...pkg.deps.map(built)]
    if (!("build" in pkg.scripts)) return Job.make(id, beneath, (all) => Effect.succeed(hash(all)), always)
    return Job.make(
      id,
      [build(pkg), ...beneath],
      (all) => Effect.as(writeDist(pkg, all[0]), hash(all)),
      always
    )
  })

  return (pkg, script) =>
    script === "build"
      ? built(pkg)
      : Job.make(
          `${pkg.name}#${script}`,
          [sources(pkg), built(pkg)],
          ([sources]) => run(pkg, script, sources),
          {
            schema: Schema.Void,
            fingerprint: fingerprint(pkg, script)
          }
        )
}

/** An incremental compiler may not notice that `dist` was emptied, and the cache would keep it empty. */
const wroteNothing = ({ name }: Package): Problem =>
  new Problem({
    message: `${name}#build wrote nothing to dist. If it keeps state, such as a .tsbuildinfo file, keep that in dist.`
  })

/** Jobs with one id run once in any case. This spares describing a package again for each path to it. */
const once = <A>(make: (pkg: Package) => A): ((pkg: Package) => A) => {
  const made = new Map<Package, A>()
  return (pkg) => made.get(pkg) ?? made.set(pkg, make(pkg)).get(pkg)!
}
