/** For the tests of `Checkpoint.open`, whose writes go by the real clock. */
import { Effect, Exit, Scope } from "effect"
import * as fs from "node:fs"
import { join } from "node:path"
import { setTimeout } from "node:timers/promises"
import { Checkpoint } from "topoqueue/platform"
import { graph } from "./support.js"

export const stateIn = (root: string) => join(root, "state.json")

export const independent = (size: number) =>
  graph(Object.fromEntries(Array.from({ length: size }, (_, i) => [`n${i}`, []])))

/** Opens in a scope that the test closes. */
export const opened = (data: any, path: string, options: any = {}) =>
  Effect.gen(function* () {
    const scope = yield* Scope.make()
    const close = Scope.close(scope, Exit.void)
    yield* Effect.addFinalizer(() => Effect.exit(close))
    const queue: any = yield* Scope.extend(Checkpoint.open(data, path, options), scope)
    return { queue, close }
  })

export const sleep = (millis: number) => Effect.promise(() => setTimeout(millis))

export const eventually = (holds: Effect.Effect<boolean, any, any> | (() => boolean)) =>
  Effect.gen(function* () {
    while (!(Effect.isEffect(holds) ? yield* holds : holds())) yield* sleep(5)
  })

export const statesIn = (path: string) =>
  Effect.map(Checkpoint.load(path), ({ nodes }) => nodes.map((node) => node.state).join(" "))

export const doneIn = (path: string) =>
  Effect.map(Checkpoint.load(path), ({ nodes }) => nodes.filter((node) => node.state === "DONE").length)

export const untilDone = (path: string, count: number) =>
  eventually(Effect.map(doneIn(path), (done) => done === count))

export const finishOne = (queue: any) =>
  Effect.flatMap(queue.getReady, (task) => queue.markDone(task, "first"))

/** Names and contents, a character to a byte. */
export type Image = Record<string, string>

/** What a kill would leave now, but for the lock. */
export const imageOf = (root: string): Image => {
  const names = () => fs.readdirSync(root).filter((name) => name.includes(".") && !name.endsWith(".lock"))
  const look = () =>
    Object.fromEntries(names().map((name) => [name, fs.readFileSync(join(root, name), "latin1")]))
  for (;;) {
    try {
      const image = look()
      if (JSON.stringify(image) === JSON.stringify(look())) return image
    } catch (error: any) {
      if (error.code !== "ENOENT") throw error
    }
  }
}

/** Makes `root` hold just this, and gives the checkpoint's path. */
export const layOut = (root: string, image: Image) => {
  fs.mkdirSync(root, { recursive: true })
  for (const name of fs.readdirSync(root)) if (!(name in image)) fs.rmSync(join(root, name))
  for (const [name, text] of Object.entries(image)) fs.writeFileSync(join(root, name), text, "latin1")
  return stateIn(root)
}
