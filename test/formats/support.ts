import { readFileSync } from "node:fs"
import { Effect, Logger, LogLevel } from "effect"
import { DAGData } from "topoqueue"

/** Without the warnings that odd input gets. */
export const run = <A, E>(effect: Effect.Effect<A, E>) =>
  Effect.runSync(effect.pipe(Logger.withMinimumLogLevel(LogLevel.None)))

/** The typed error. A success or a defect throws. */
export const errorOf = (effect) => run(Effect.flip(effect)) as any

export const fixture = (name) => readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url), "utf8")

const textOf = (json) => (typeof json === "string" ? json : JSON.stringify(json))

export const readGraph = (json, options?) => run(DAGData.fromJson(textOf(json), options))

export const graphError = (json, options?) => errorOf(DAGData.fromJson(textOf(json), options))

export const readNode = (node) => readGraph({ nodes: [node] }).nodes[0]

export const nodeError = (node) => graphError({ nodes: [node] })

export const roundTrip = (data, options?) => readGraph(run(DAGData.toJson(data, options)), options)
