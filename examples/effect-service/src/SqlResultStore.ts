/** A typed `ResultStore` in a SQL table, with each result as JSON. */
import { type Context, Effect, Layer, Schema } from "effect"
import { SqlClient, type SqlError } from "effect/sql"
import type { ResultStore } from "topoqueue/v4"

export const layer = <Self, A, I>(
  tag: Context.Key<Self, ResultStore.ResultStore<A>>,
  options: { readonly table: string; readonly schema: Schema.Codec<A, I> }
): Layer.Layer<Self, SqlError.SqlError, SqlClient.SqlClient> =>
  Layer.effect(
    tag,
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const table = sql(options.table)
      const json = Schema.fromJsonString(Schema.toCodecJson(options.schema))
      // Any string is an id, and SQL text cannot hold a NUL or a lone surrogate. JSON escapes both.
      const key = (id: string): string => JSON.stringify(id)

      yield* sql`CREATE TABLE IF NOT EXISTS ${table} (id TEXT PRIMARY KEY, result TEXT NOT NULL)`

      return {
        load: (id) =>
          Effect.flatMap(
            sql<{ result: string }>`SELECT result FROM ${table} WHERE id = ${key(id)}`,
            ([row]) =>
              row === undefined ? Effect.succeedNone : Effect.asSome(Schema.decodeEffect(json)(row.result))
          ),
        save: (id, result) =>
          Effect.flatMap(
            Schema.encodeEffect(json)(result),
            (text) => sql`
              INSERT INTO ${table} (id, result) VALUES (${key(id)}, ${text})
              ON CONFLICT (id) DO UPDATE SET result = excluded.result`
          ),
        invalidate: (id) => sql`DELETE FROM ${table} WHERE id = ${key(id)}`
      }
    })
  )
