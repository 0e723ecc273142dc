/** From the names of targets to a finished run. */
import * as path from "node:path"
import { Effect, Schema } from "effect"
import { Job, type QueueEvent, ResultStore } from "topoqueue"
import { FileResultStore } from "topoqueue/platform"
import { makeTasks } from "./tasks.js"
import { load, type Package, Problem } from "./Workspace.js"

class Cache extends ResultStore.Tag("Cache")<Cache, unknown>() {}

export interface Options {
  readonly folder: string
  /** Each is a script, for every package that has it, or `package#script`. */
  readonly targets: ReadonlyArray<string>
  readonly concurrency: number
  readonly timeoutSeconds: number
  readonly progress: (line: string) => Effect.Effect<void>
}

const select = Effect.fn(function* (packages: ReadonlyArray<Package>, target: string) {
  const all = packages.flatMap((pkg) =>
    Object.keys(pkg.scripts).map((script) => ({ pkg, script, id: `${pkg.name}#${script}` }))
  )
  const chosen = all.filter(({ script, id }) => target === script || target === id)
  if (chosen.length > 0) return chosen
  const known = all.map(({ id }) => id).join(", ") || "none"
  return yield* new Problem({ message: `Unknown target "${target}". The scripts are: ${known}` })
})

/** After a failure it goes on with what it can, and then fails with every failure. */
export const run = Effect.fn(function* ({ folder, targets, concurrency, timeoutSeconds, progress }: Options) {
  const { root, packages } = yield* load(folder)
  const chosen = yield* Effect.forEach(targets, (target) => select(packages, target))

  const ran = new Set<string>()
  const task = makeTasks({ root, timeoutSeconds }, (id) => ran.add(id))
  const jobs = chosen.flat().map(({ pkg, script }) => task(pkg, script))

  const isScript = ({ id }: { readonly id: string }): boolean => id.includes("#")
  const total = Job.graph(jobs).nodes.filter(isScript).length
  let ended = 0
  const sink = (event: QueueEvent.QueueEvent): Effect.Effect<void> => {
    if ((event._tag !== "NodeDone" && event._tag !== "NodeFailed") || !isScript(event)) return Effect.void
    const outcome = event._tag === "NodeFailed" ? "failed" : ran.has(event.id) ? "ran" : "cached"
    return progress(`[${++ended}/${total}] ${outcome} ${event.id}`)
  }

  const directory = path.join(root, "node_modules/.cache/monorepo-tasks")
  yield* Job.run(jobs, { concurrency, cache: Cache, keepGoing: true, sink }).pipe(
    Effect.provide(FileResultStore.layer(Cache, { directory, schema: Schema.Unknown }))
  )
  return { ran: ran.size, cached: total - ran.size }
})
