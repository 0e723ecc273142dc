/**
 * A process on `Checkpoint.open` for the tests to kill: `openChild work DIRECTORY TASKS FATAL`, or `large DIRECTORY TASKS`.
 * `FATAL` is a step's name, or how many steps come before it.
 */

import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { FileSystem } from "@topoqueue/compat/Files"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { writeSync } from "node:fs"
import { DAGData, Node, ResultStore, Workers } from "topoqueue"
import { Checkpoint, FileResultStore } from "topoqueue/platform"
import { compute, nodes } from "./workload.js"

class Hashes extends ResultStore.Tag("Hashes")<Hashes, string>() {}

const [command, directory, tasks, fatal] = process.argv.slice(2)
const path = `${directory}/state.json`

const say = (message: unknown) => void writeSync(1, `${JSON.stringify(message)}\n`)
const die = () => process.kill(process.pid, "SIGKILL")

let steps = 0
let phase = "opening"

/** Dies just before one of the checkpoint's steps on the disk. */
const mortal = (fs: any) => {
  const counted =
    (target: any, name: string, what: string) =>
    (...args: Array<any>) =>
      Effect.suspend(() => {
        const step = `${phase}: ${name} ${(what || args[0]).split(".").at(-1)}`
        if (fatal === String(steps++) || fatal === step) {
          say({ killed: step })
          die()
        }
        return target[name](...args)
      })
  const open = (name: string, options: unknown) =>
    Effect.map(counted(fs, "open", "")(name, options), (file: any) =>
      Object.create(file, {
        writeAll: { value: counted(file, "writeAll", name) },
        sync: { value: file.sync }
      })
    )
  const others = ["rename", "remove", "writeFile"].map((name) => [name, counted(fs, name, "")])
  return { ...fs, open, ...Object.fromEntries(others) }
}

/** After its allowance of tasks it folds for ever, so that the kill always comes. */
const work = Effect.gen(function* () {
  const data = DAGData.make(nodes.map(({ id, deps }) => Node.make(id, { deps })))
  const open = Checkpoint.open(data, path, { results: Hashes })
  const queue = yield* Effect.provideService(open, FileSystem, mortal(yield* FileSystem))
  phase = "running"
  let allowance = Number(tasks ?? Infinity)
  const handler = (task: Node.Task<undefined>) =>
    Effect.gen(function* () {
      if (allowance-- <= 0) yield* Effect.forever(Checkpoint.save(queue, path))
      say({ ran: task.id })
      return compute(task.id, (yield* queue.inputs(task)).values())
    })
  yield* Workers.run(queue, handler, { concurrency: 3 })
  say({ results: yield* Effect.forEach(nodes, ({ id }) => Effect.flatten(queue.result(id))) })
}).pipe(
  Effect.scoped,
  Effect.provide(FileResultStore.layer(Hashes, { directory: `${directory}/results`, schema: Schema.String }))
)

/** Each task takes a millisecond or more, so a count of lost tasks bounds the time that they took. */
const large = Effect.gen(function* () {
  const queue = yield* Checkpoint.open(
    DAGData.make(Array.from({ length: 100_000 }, (_, i) => Node.make(`n${i}`))),
    path
  )
  let finished = 0
  yield* Workers.run(
    queue,
    () => Effect.map(Effect.sleep(1), () => void (++finished === Number(tasks) && die())),
    { concurrency: 2 }
  )
}).pipe(Effect.scoped)

const program: Effect.Effect<void, unknown, any> = command === "work" ? work : large
await Effect.runPromise(Effect.provide(program, NodeFileSystem.layer) as Effect.Effect<void>)
