import { defaults, type Limits } from "../../Limits.js"
import { describe, Fault, type Path } from "./Fault.js"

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
