/** Compiled by types.system.ts, and never run. */
import type { FileSystem, KeyValueStore } from "@effect/platform"
import { type Effect, type Layer, Schema } from "effect"
import { DAGData, type DAGQueue, Node, ResultStore } from "topoqueue"
import { Checkpoint, FileResultStore, KeyValueResultStore } from "topoqueue/platform"
import { expectTypeOf } from "vitest"

class Sizes extends ResultStore.Tag("Sizes")<Sizes, number>() {}
const data = DAGData.make([Node.make("a", { payload: { url: "" } })])

export const typed = Checkpoint.resume(data, "", {
  results: Sizes,
  keepOpen: true,
  earlyCutoff: true,
  resources: { gpu: 1 }
})
expectTypeOf<Effect.Effect.Success<typeof typed>>().toEqualTypeOf<
  DAGQueue.DAGQueue<{ url: string }, number>
>()
expectTypeOf<Effect.Effect.Context<typeof typed>>().toEqualTypeOf<FileSystem.FileSystem | Sizes>()
expectTypeOf<Effect.Effect.Error<typeof typed>["_tag"]>().toEqualTypeOf<
  "BadArgument" | "SystemError" | "DecodeError" | "InvalidGraph" | "ResultStoreError"
>()

export const untyped = Checkpoint.resume(data, "")
expectTypeOf<Effect.Effect.Success<typeof untyped>>().toEqualTypeOf<
  DAGQueue.DAGQueue<{ url: string }, unknown>
>()
expectTypeOf<Effect.Effect.Context<typeof untyped>>().toEqualTypeOf<FileSystem.FileSystem>()

// @ts-expect-error the snapshot comes from the file
Checkpoint.resume(data, "", { resume: undefined })
// @ts-expect-error the schema is not of the store's results
FileResultStore.layer(Sizes, { directory: "", schema: Schema.String })
// @ts-expect-error the schema is not of the store's results
KeyValueResultStore.layer(Sizes, { schema: Schema.String })

FileResultStore.layer(ResultStore.ResultStore, { directory: "", schema: Schema.Unknown })
expectTypeOf(KeyValueResultStore.layer(Sizes, { schema: Schema.NumberFromString })).toEqualTypeOf<
  Layer.Layer<Sizes, never, KeyValueStore.KeyValueStore>
>()
