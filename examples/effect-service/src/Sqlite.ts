/**
 * A `SqlClient` on a SQLite file, through a WebAssembly build that needs no compiler. With
 * @effect/sql-sqlite-node, `SqliteClient.layer({ filename })` takes the place of this file.
 */
import { Effect, Layer, Semaphore, Stream } from "effect"
import { Reactivity } from "effect/reactivity"
import { SqlClient, type SqlConnection, SqlError, Statement } from "effect/sql"
import sqlite from "node-sqlite3-wasm"

const attempt = <A>(action: () => A): Effect.Effect<A, SqlError.SqlError> =>
  Effect.try({
    try: action,
    catch: (cause) =>
      new SqlError.SqlError({ reason: SqlError.classifySqliteError(cause, { message: String(cause) }) })
  })

const toConnection = (database: sqlite.Database): SqlConnection.Connection => {
  const execute = (sql: string, values: ReadonlyArray<unknown>) =>
    attempt(() => database.all(sql, values as Array<sqlite.JSValue>))
  const executeValues = (sql: string, values: ReadonlyArray<unknown>) =>
    Effect.map(execute(sql, values), (rows) => rows.map(Object.values))
  return {
    execute,
    executeRaw: execute,
    executeUnprepared: execute,
    executeValues,
    executeValuesUnprepared: executeValues,
    executeStream: (sql, values) => Stream.fromIterableEffect(execute(sql, values))
  }
}

export const layer = (filename: string): Layer.Layer<SqlClient.SqlClient, SqlError.SqlError> =>
  Layer.effect(
    SqlClient.SqlClient,
    Effect.gen(function* () {
      const database = yield* Effect.acquireRelease(
        attempt(() => new sqlite.Database(filename)),
        (database) => Effect.sync(() => database.close())
      )
      // There is one connection, so a transaction must have it to itself.
      const lock = yield* Semaphore.make(1)
      const turn = Effect.acquireRelease(lock.take(1), () => lock.release(1))
      return yield* SqlClient.make({
        acquirer: Effect.as(turn, toConnection(database)),
        driver: "node-sqlite3-wasm",
        compiler: Statement.makeCompilerSqlite(),
        spanAttributes: [["db.system.name", "sqlite"]]
      })
    })
  ).pipe(Layer.provide(Reactivity.layer))
