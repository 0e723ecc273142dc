/** Compiled by types.system.ts against Effect 4, and never run. */
import type * as Effect from "effect/Effect"
import type { FileSystem } from "effect/FileSystem"
import type { Layer } from "effect/Layer"
import type { KeyValueStore } from "effect/persistence/KeyValueStore"
import type { PlatformError } from "effect/PlatformError"
import * as Schema from "effect/Schema"
import { DAGData, Node, ResultStore } from "topoqueue/v4"
import { Checkpoint, DAGFile, FileResultStore, KeyValueResultStore } from "topoqueue/v4/platform"
import { expectTypeOf } from "vitest"

type Fields = Readonly<Record<string, unknown>>

class Sizes extends ResultStore.Tag("Sizes")<Sizes, number>() {}
const data = DAGData.make([Node.make("a", { payload: 1 })])

declare const payload: Schema.Codec<number, string, "Reader", "Writer">
declare const servicesOf: <A, E, R>(effect: Effect.Effect<A, E, R>) => [R]

expectTypeOf(servicesOf(DAGData.fromJson("", { payload }))).toEqualTypeOf<["Reader"]>()
expectTypeOf(servicesOf(DAGData.toJson(data, { payload }))).toEqualTypeOf<["Writer"]>()
expectTypeOf(servicesOf(DAGFile.read("", { payload }))).toEqualTypeOf<[FileSystem | "Reader"]>()
expectTypeOf(servicesOf(DAGFile.write("", data, { payload }))).toEqualTypeOf<[FileSystem | "Writer"]>()
expectTypeOf(Node.schema(payload)).toEqualTypeOf<
  Schema.Codec<Node.Node<number>, Fields, "Reader", "Writer">
>()
expectTypeOf(DAGData.schema()).toEqualTypeOf<Schema.Codec<DAGData.DAGData<unknown>, Fields>>()

declare const onlyReads: Schema.Codec<number, string, "Reader">
expectTypeOf(DAGData.schema(onlyReads)).toEqualTypeOf<
  Schema.Codec<DAGData.DAGData<number>, Fields, "Reader">
>()

expectTypeOf(FileResultStore.layer(Sizes, { directory: "", schema: payload })).toEqualTypeOf<
  Layer<Sizes, PlatformError, FileSystem | "Reader" | "Writer">
>()
expectTypeOf(KeyValueResultStore.layer(Sizes, { schema: Schema.FiniteFromString })).toEqualTypeOf<
  Layer<Sizes, never, KeyValueStore>
>()
FileResultStore.layer(ResultStore.ResultStore, { directory: "", schema: Schema.Unknown })
// @ts-expect-error the schema is not of the store's results
FileResultStore.layer(Sizes, { directory: "", schema: Schema.String })

export const resumed = Checkpoint.resume(data, "", { results: Sizes })
expectTypeOf(servicesOf(resumed)).toEqualTypeOf<[FileSystem | Sizes]>()
expectTypeOf<Effect.Error<typeof resumed>["_tag"]>().toEqualTypeOf<
  "PlatformError" | "DecodeError" | "InvalidGraph" | "ResultStoreError"
>()
