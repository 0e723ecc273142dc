/** A service that measures folders. Its queue starts empty, and grows as its tasks find subfolders. */
import { Context, Data, Effect, FileSystem, Layer, Path, Schema } from "effect"
import { DAGData, DAGQueue, Node, ResultStore, type Task, Workers } from "topoqueue/v4"

export const Usage = Schema.Struct({ files: Schema.Int, bytes: Schema.Int })
export type Usage = typeof Usage.Type

export class Usages extends ResultStore.Tag("Usages")<Usages, Usage>() {}

export class MeasureError extends Data.TaggedError("MeasureError")<{ readonly message: string }> {}

/** A folder to measure. Its node's id is its absolute path. */
export interface Job {
  readonly depth: number
}

const add = (a: Usage, b: Usage): Usage => ({ files: a.files + b.files, bytes: a.bytes + b.bytes })

export class DiskUsage extends Context.Service<DiskUsage>()("DiskUsage", {
  make: Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    const path = yield* Path.Path
    // The policy and the sink, too, come from the Layers that this service is given.
    const queue = yield* DAGQueue.make(DAGData.make<Job>([]), { results: Usages, keepOpen: true })

    const nodeOf = (folder: string): Node.Node<Job> =>
      Node.make(folder, { payload: { depth: folder.split(path.sep).length } })

    const handle = Effect.fn(function* (task: Task<Job>) {
      const subfolders: Array<string> = []
      let usage: Usage = { files: 0, bytes: 0 }
      for (const name of yield* fs.readDirectory(task.id)) {
        const entry = path.join(task.id, name)
        // A link could lead back up the tree.
        if (yield* Effect.isSuccess(fs.readLink(entry))) continue
        const { type, size } = yield* fs.stat(entry)
        if (type === "Directory") subfolders.push(entry)
        else usage = add(usage, { files: 1, bytes: Number(size) })
      }
      // This holds no worker while it waits, so a tree may be deeper than there are workers.
      const below = yield* queue.need(task, subfolders.map(nodeOf))
      return [...below.values()].reduce(add, usage)
    })

    yield* Effect.forkScoped(Workers.run(queue, handle, { concurrency: 8 }))

    const measure = Effect.fn("DiskUsage.measure")(function* (folder: string) {
      const node = nodeOf(path.resolve(folder))
      // A folder that is in the graph already keeps its progress, so requests that overlap share their work.
      yield* queue.mergeDag(DAGData.make([node]), { prune: false })
      return yield* Effect.catchTag(queue.awaitResult(node.id), "NodeNotDone", ({ message }) =>
        Effect.fail(new MeasureError({ message }))
      )
    })

    // A sink gets its events after the commit. Waiting for the queue to be idle also waits for those.
    return { measure, idle: queue.join }
  })
}) {
  static readonly layer = Layer.effect(this, this.make)
}
