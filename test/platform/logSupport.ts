import { Context, Effect, Layer, Option } from "effect"
import { crc32 } from "node:zlib"
import { Job, type ResultStore } from "topoqueue"
import { LogResultStore } from "topoqueue/platform"

export const logAt = (path: string) => LogResultStore.layer(Job.Cache, { path })

/** It stays open until the scope closes. */
export const openLog = (path: string) =>
  Effect.map(Layer.build(logAt(path)), (services) => Context.get(services, Job.Cache))

export const withLog = <A>(
  path: string,
  use: (store: ResultStore.ResultStore<unknown>) => Effect.Effect<A, unknown>
) => Effect.scoped(Effect.flatMap(openLog(path), use))

export const saveAll = (path: string, results: Record<string, unknown>) =>
  withLog(path, (store) => Effect.forEach(Object.entries(results), ([id, result]) => store.save(id, result)))

/** Those of `ids` that a new opener finds. */
export const foundIn = (path: string, ids: Array<string>) =>
  withLog(path, (store) =>
    Effect.map(
      Effect.forEach(ids, (id) => store.load(id)),
      (all) => Object.fromEntries(all.flatMap((one, i) => (Option.isSome(one) ? [[ids[i], one.value]] : [])))
    )
  )

/** Written as the docs say, with none of the library's code. */
export const lineOf = (id: string, result: unknown, version = 1) => {
  const json = JSON.stringify({ version, id, result })
  return `${crc32(json).toString(16).padStart(8, "0")} ${json}\n`
}

export const struckOut = (line: string) => `--------${line.slice(8)}`

export const LARGE = "x".repeat(20_000)
