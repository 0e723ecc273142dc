/** Compiled by types.system.ts, and never run. */
import type { FileSystem, KeyValueStore } from "@effect/platform"
import { type Effect, type Layer, Schema } from "effect"
import { DAGData, type DAGQueue, Node, ResultStore } from "topoqueue"
import { Checkpoint, DAGFile, FileResultStore, KeyValueResultStore } from "topoqueue/platform"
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

export const targeted = Checkpoint.resume(data, "", {
  targets: ["a"],
  policy: { score: ({ payload }) => [payload.url.length] }
})
expectTypeOf<Effect.Effect.Error<typeof targeted>["_tag"]>().toEqualTypeOf<
  Effect.Effect.Error<typeof typed>["_tag"] | "UnknownNode"
>()

export const withoutData = Checkpoint.resume(undefined, "", { payload: (id) => id.length })
expectTypeOf<Effect.Effect.Success<typeof withoutData>>().toEqualTypeOf<DAGQueue.DAGQueue<number, unknown>>()

const forAnyPayload: Checkpoint.ResumeOptions<Sizes, number> = { results: Sizes }
export const withSharedOptions = Checkpoint.resume(data, "", forAnyPayload)
expectTypeOf(withSharedOptions).toEqualTypeOf(typed)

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

declare const Length: Schema.Schema<number, string, "Unit">
expectTypeOf(KeyValueResultStore.layer(Sizes, { schema: Length })).toEqualTypeOf<
  Layer.Layer<Sizes, never, KeyValueStore.KeyValueStore | "Unit">
>()
expectTypeOf(
  KeyValueResultStore.layer<Sizes, number, string, "Unit">(Sizes, { schema: Length })
).toEqualTypeOf<Layer.Layer<Sizes, never, KeyValueStore.KeyValueStore | "Unit">>()
export const options: FileResultStore.Options<number, string, "Unit"> = { directory: "", schema: Length }
expectTypeOf(Node.schema(Length)).toEqualTypeOf<
  Schema.Schema<Node.Node<number>, Readonly<Record<string, unknown>>, "Unit">
>()
expectTypeOf(DAGData.schema()).toEqualTypeOf<
  Schema.Schema<DAGData.DAGData<unknown>, Readonly<Record<string, unknown>>>
>()
export const read = DAGFile.read("", { payload: Length })
expectTypeOf<Effect.Effect.Context<typeof read>>().toEqualTypeOf<FileSystem.FileSystem | "Unit">()
