/** How much input a reader takes. */
import { describe, Fault, type Path } from "./Fault.js"

/** Overrides for some of the limits. `Infinity` lifts one. */
export type Limits = { readonly [Name in keyof typeof defaults]?: number | undefined }

/** The limits that hold unless a reader is given others. */
export const defaults: {
  /** Bytes in a file, or characters in a string. */
  readonly maxBytes: number
  /** Nodes, staged ones included. */
  readonly maxNodes: number
  /** Entries in all `deps` and `after` lists together, and in a snapshot's `needs` and `keeps`. */
  readonly maxEdges: number
  /** Arrays and objects inside one another, counted from the top of the document. */
  readonly maxDepth: number
  /** JSON values of any kind, those in payloads included. */
  readonly maxValues: number
} = {
  // Just under the longest string that V8 can hold.
  maxBytes: 536_000_000,
  maxNodes: 8_000_000,
  maxEdges: 50_000_000,
  maxDepth: 500,
  maxValues: 100_000_000
}

export type AllLimits = typeof defaults

const units: { readonly [Name in keyof AllLimits]: string } = {
  maxBytes: "bytes",
  maxNodes: "nodes",
  maxEdges: "edges",
  maxDepth: "levels of nesting",
  maxValues: "JSON values"
}

/** Fills in the defaults. A limit such as NaN is refused, since nothing would ever be past it. */
export const resolveLimits = (limits: Limits | undefined): AllLimits => {
  const all = { ...defaults }
  for (const name of Object.keys(all) as Array<keyof AllLimits>) {
    const limit = limits?.[name] ?? all[name]
    if (typeof limit !== "number" || !(limit >= 0)) {
      throw new Fault(`the limit ${name} must be a number from 0 up, not ${describe(limit)}`)
    }
    all[name] = limit
  }
  return all
}

export const pastLimit = (limits: AllLimits, name: keyof AllLimits, path: Path = []): Fault =>
  new Fault(`it has more than ${limits[name]} ${units[name]} (the limit ${name})`, path)
