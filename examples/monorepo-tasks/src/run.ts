/** From the names of targets to a finished run, or to its plan. */
import * as path from "node:path"
import { Effect } from "effect"
import { Job } from "topoqueue/v4"
import { LogResultStore } from "topoqueue/v4/platform"
import { makeReport, type Screen, showPlan } from "./report.js"
import { makeTasks } from "./tasks.js"
import { load, Problem, type Workspace } from "./Workspace.js"

export interface Options {
  readonly folder: string
  /** Each is a script, for every package that has it, or `package#script`. */
  readonly targets: ReadonlyArray<string>
  readonly concurrency: number
  readonly timeoutSeconds: number
  readonly dryRun: boolean
}

const select = Effect.fn(function* ({ packages }: Workspace, target: string) {
  const all = packages.flatMap((pkg) =>
    Object.keys(pkg.scripts).map((script) => ({ pkg, script, id: `${pkg.name}#${script}` }))
  )
  const chosen = all.filter(({ script, id }) => target === script || target === id)
  if (chosen.length > 0) return chosen
  const known = all.map(({ id }) => id).join(", ") || "none"
  return yield* new Problem({ message: `Unknown target "${target}". The scripts are: ${known}` })
})

export const loadTargets = Effect.fn(function* (options: Pick<Options, "folder" | "targets">) {
  const workspace = yield* load(options.folder)
  const targets = yield* Effect.forEach(options.targets, (target) => select(workspace, target))
  return { workspace, targets: targets.flat() }
})

export const cacheFile = ({ root }: Workspace): string =>
  path.join(root, "node_modules/.cache/monorepo-tasks/jobs")

/** Gives the exit code. After a script fails, it goes on with what it can. */
export const run = Effect.fn(function* ({ concurrency, ...options }: Options, screen: Screen) {
  const { workspace, targets } = yield* loadTargets(options)
  const jobs = makeTasks(workspace, targets, options.timeoutSeconds)
  const withCache = Effect.provide(LogResultStore.layer(Job.Cache, { path: cacheFile(workspace) }))

  if (options.dryRun) {
    showPlan(yield* withCache(Job.plan(jobs, { cache: Job.Cache })), screen)
    return 0
  }
  const { onProgress, hasFailures, end } = makeReport(Job.graph(jobs).nodes.length, screen)
  return yield* Job.run(jobs, { concurrency, cache: Job.Cache, keepGoing: true, onProgress }).pipe(
    Effect.as(0),
    Effect.catchIf(hasFailures, () => Effect.succeed(1)),
    Effect.ensuring(end),
    withCache
  )
})
