/** The structure of an event. */
import type { Event } from "@topoqueue/core/Event"
import { eventFormat, kinds, makeShape, namesOf } from "../Event.js"
import { anything, asParsed, literals, ofTable, struct, type Structure, union } from "./Outline.js"

export const eventStructure = (): Structure<Event> => {
  const { table } = makeShape()
  const { read } = eventFormat()
  const written = union(
    (Object.keys(kinds) as Array<Event["_tag"]>).map((tag) => {
      const { fields, required } = ofTable(table, namesOf(tag))
      return struct(
        {
          type: literals(kinds[tag][0]),
          ...Object.fromEntries(required.map((key) => [key, fields[key]!])),
          ...(tag === "NodeFailed" && { error: anything })
        },
        ["type", ...required]
      )
    })
  )
  return { written, seed: written, grow: (seed) => read(asParsed(seed), {}) }
}
