/** Runs the targets again after each save, until it is interrupted. */
import * as path from "node:path"
import { Cause, Effect, Exit, Stream } from "effect"
import { Job } from "topoqueue/v4"
import { LogResultStore } from "topoqueue/v4/platform"
import type { Screen } from "./report.js"
import { cacheFile, loadTargets, type Options } from "./run.js"
import { watchSaves } from "./saves.js"
import { makeServers } from "./servers.js"
import { distOf, hasBuild, makeTasks } from "./tasks.js"
import type { Package } from "./Workspace.js"

export const watch = Effect.fn(function* ({ concurrency, ...options }: Options, screen: Screen) {
  // A mistake in the command ends it here. From then on, a problem may be an edit that is half done.
  let { workspace } = yield* loadTargets(options)
  const isOutput = (file: string) =>
    workspace.packages.some(
      (pkg) => file === path.join(pkg.folder, "coverage") || (hasBuild(pkg) && file === distOf(pkg))
    )
  const saves = yield* watchSaves(workspace.root, (file) => isOutput(path.normalize(file)), screen)
  const server = makeServers(screen)

  const describe = Effect.gen(function* () {
    const { targets, ...loaded } = yield* loadTargets(options)
    workspace = loaded.workspace
    const buildsFor = (pkg: Package) =>
      makeTasks(
        workspace,
        [...pkg.beneath, pkg].filter(hasBuild).map((pkg) => ({ pkg, script: "build" })),
        options.timeoutSeconds
      )
    const servers = targets.filter(({ script }) => script === "dev")
    const scripts = targets.filter(({ script }) => script !== "dev")
    saves.runStarted()
    return [
      ...makeTasks(workspace, scripts, options.timeoutSeconds),
      ...servers.map(({ pkg }) => server(workspace, pkg, buildsFor(pkg)))
    ]
  })
  // With no new target, the last one stands, and its servers stay up.
  const targets = Stream.flatMap(saves.stream, () =>
    Stream.catch(Stream.fromEffect(describe), ({ message }) =>
      Stream.drain(Stream.fromEffect(Effect.sync(() => screen.error(message))))
    )
  )

  const onProgress = (event: Job.Progress) =>
    Effect.sync(() => {
      if (event._tag !== "Started") return
      // Why a server is not in the cache is no news to its user.
      screen.line(
        `${event.id} starts${event.reason._tag === "NotCacheable" ? "" : `: ${event.reason.message}`}`
      )
    })
  yield* Job.watch(targets, { concurrency, cache: Job.Cache, keepGoing: true, onProgress }).pipe(
    Stream.runForEach((exit) =>
      Effect.sync(() => {
        saves.runEnded()
        if (Exit.isFailure(exit))
          for (const { message } of Cause.prettyErrors(exit.cause)) screen.error(message)
        screen.line(`${Exit.isSuccess(exit) ? "Up to date" : "Failed"}. Watching for changes.`)
      })
    ),
    Effect.provide(LogResultStore.layer(Job.Cache, { path: cacheFile(workspace) }))
  )
  return 0
}, Effect.scoped)
