/** Usage: npm start -- [FOLDER] [--watch] */
import { watch } from "node:fs"
import { parseArgs } from "node:util"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Stream } from "effect"
import { EventSink } from "topoqueue"
import * as Site from "./Site.js"

const progress = EventSink.layer((event) => {
  if (event._tag === "NodeDone") return Console.log(`built  ${event.id}`)
  if (event._tag === "NodeReused") return Console.log(`reused ${event.id}`)
  return Effect.void
})

/** Ticks once the watcher is in place, so that no edit slips in before it, and after each burst of edits. */
const edits = (folder: string): Stream.Stream<void> =>
  Stream.asyncPush<void>((emit) =>
    Effect.acquireRelease(
      Effect.sync(() => watch(folder, () => emit.single())),
      (watcher) => Effect.sync(() => watcher.close())
    ).pipe(Effect.tap(() => emit.single()))
  ).pipe(Stream.debounce("50 millis"))

const fail = (message: string): Effect.Effect<void> =>
  Effect.sync(() => {
    console.error(message)
    process.exitCode = 1
  })

const program = Effect.gen(function* () {
  const { values, positionals } = yield* Effect.try({
    try: () => parseArgs({ options: { watch: { type: "boolean" } }, allowPositionals: true }),
    catch: (error) => error as Error
  })
  const folder = positionals[0] ?? "site"
  const site = yield* Site.open(folder)
  const build = site.build.pipe(
    Effect.flatMap((failures) =>
      failures.length > 0 ? fail(failures.join("\n")) : Console.log(`${folder}/.build/public is up to date`)
    ),
    Effect.catchAll((error) => fail(error.message))
  )
  yield* values.watch ? Stream.runForEach(edits(folder), () => build) : build
})

program.pipe(
  Effect.scoped,
  Effect.provide([progress, NodeContext.layer]),
  Effect.catchAll((error) => fail(error.message)),
  NodeRuntime.runMain
)
