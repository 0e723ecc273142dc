/** A service that measures folders. Its queue starts empty, and grows as its tasks find subfolders. */
import { Context, Data, Effect, FileSystem, Layer, Option, Path, Schema } from "effect"
import { DAGData, DAGQueue, Node, ResultStore, type Task, Workers } from "topoqueue/v4"

export const Usage = Schema.Struct({ files: Schema.Int, bytes: Schema.Int })
export type Usage = typeof Usage.Type

export class Usages extends ResultStore.Tag("Usages")<Usages, Usage>() {}

export class MeasureError extends Data.TaggedError("MeasureError")<{ readonly message: string }> {}

/** A scan measures the files of one folder. A total adds the totals of the subfolders to that. */
export interface Job {
  readonly kind: "scan" | "total"
  readonly folder: string
}

const idOf = (kind: Job["kind"], folder: string): string => `${kind} ${folder}`

const scanNode = (folder: string): Node.Node<Job> =>
  Node.make(idOf("scan", folder), { payload: { kind: "scan", folder } })

const totalNode = (folder: string, subfolders: ReadonlyArray<string>): Node.Node<Job> =>
  Node.make(idOf("total", folder), {
    payload: { kind: "total", folder },
    deps: [idOf("scan", folder), ...subfolders.map((subfolder) => idOf("total", subfolder))]
  })

const add = (a: Usage, b: Usage): Usage => ({ files: a.files + b.files, bytes: a.bytes + b.bytes })

export class DiskUsage extends Context.Service<DiskUsage>()("DiskUsage", {
  make: Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    const path = yield* Path.Path
    // The policy and the sink, too, come from the Layers that this service is given.
    const queue = yield* DAGQueue.make(DAGData.make<Job>([]), { results: Usages, keepOpen: true })

    /** A folder that is in the graph already is left as it is, so requests that overlap share their work. */
    const enqueue = (folder: string) =>
      Effect.catchIf(
        queue.addNodes([scanNode(folder), totalNode(folder, [])]),
        ({ problems }) => problems.every((problem) => problem._tag === "DuplicateId"),
        () => Effect.void
      )

    const scan = Effect.fn(function* (folder: string) {
      const subfolders: Array<string> = []
      let usage: Usage = { files: 0, bytes: 0 }
      for (const name of yield* fs.readDirectory(folder)) {
        const entry = path.join(folder, name)
        // A link could lead back up the tree.
        if (yield* Effect.isSuccess(fs.readLink(entry))) continue
        const { type, size } = yield* fs.stat(entry)
        if (type === "Directory") subfolders.push(entry)
        else usage = add(usage, { files: 1, bytes: Number(size) })
      }
      yield* Effect.forEach(subfolders, enqueue)
      // The total is still waiting for this scan, so it cannot start before it has these further deps.
      yield* queue.mergeDag(DAGData.make([totalNode(folder, subfolders)]), { prune: false })
      return usage
    })

    const total = (task: Task<Job>) =>
      Effect.map(queue.inputs(task), (parts) => [...parts.values()].reduce(add))

    const handle = Effect.fn(function* (task: Task<Job>) {
      return task.payload.kind === "scan" ? yield* scan(task.payload.folder) : yield* total(task)
    })

    yield* Effect.forkScoped(Workers.run(queue, handle, { concurrency: 8 }))

    const measure = Effect.fn("DiskUsage.measure")(function* (folder: string) {
      const absolute = path.resolve(folder)
      const id = idOf("total", absolute)
      yield* enqueue(absolute)
      yield* queue.awaitNode(id)
      const usage = yield* queue.result(id)
      if (Option.isSome(usage)) return usage.value
      const { message } = yield* queue.explain(id)
      return yield* new MeasureError({ message })
    })

    // A sink gets its events after the commit. Waiting for the queue to be idle also waits for those.
    return { measure, idle: queue.join }
  })
}) {
  static readonly layer = Layer.effect(this, this.make)
}
