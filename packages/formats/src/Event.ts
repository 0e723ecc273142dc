/** The format of an event. */
import type { Event, MergeResult } from "@topoqueue/core/Event"
import type { Fields } from "@topoqueue/core/graph/Node"
import { at, expected } from "./json/Fault.js"
import { hasFields, readFields, writeFields } from "./json/Flat.js"
import type { Format } from "./json/Format.js"
import { Shape } from "./json/Shape.js"
import { sketch } from "./json/Sketch.js"
import * as Value from "./json/Values.js"

type Tag = Event["_tag"]

type EventFields = Omit<Extract<Event, { _tag: "NodeFailed" }>, "_tag" | "error"> &
  MergeResult & { readonly graphVersion: number }

/** Each event's type on the wire, and its fields after `seq` and `time`. */
export const kinds: { readonly [T in Tag]: readonly [type: string, ...fields: Array<keyof EventFields>] } = {
  NodeStarted: ["node_started", "id", "runId"],
  NodeDone: ["node_done", "id", "runId"],
  NodeFailed: ["node_failed", "id", "runId", "willRetry", "attempts"],
  NodeReleased: ["node_released", "id", "runId"],
  NodeInvalidated: ["node_invalidated", "id"],
  NodeCanceled: ["node_canceled", "id"],
  NodeAdded: ["node_added", "id"],
  NodeRemoved: ["node_removed", "id"],
  NodeReused: ["node_reused", "id"],
  NodeWaiting: ["node_waiting", "id", "runId"],
  NodeResumed: ["node_resumed", "id", "runId"],
  NodeForced: ["node_forced", "id"],
  DagMerged: ["dag_merged", "added", "removed", "changed", "invalidated", "graphVersion"],
  QueueRestored: ["queue_restored", "graphVersion"]
}

export const namesOf = (tag: Tag): ReadonlyArray<keyof EventFields> => {
  const [, ...names] = kinds[tag]
  return ["seq", "time", ...names]
}

const readTag = (type: unknown): Tag => {
  const tag = (Object.keys(kinds) as Array<Tag>).find((tag) => kinds[tag][0] === type)
  if (tag === undefined) throw expected(`a type of event, such as "node_done"`, type)
  return tag
}

export const makeShape = (): Shape<EventFields> =>
  new Shape<EventFields>({
    seq: { wire: "seq", read: Value.count },
    time: { wire: "time", read: Value.finite },
    id: { wire: "node_id", read: Value.id, aliases: ["id"] },
    runId: { wire: "run_id", read: Value.count },
    willRetry: { wire: "will_retry", read: Value.boolean },
    attempts: { wire: "attempts", read: Value.count },
    added: { wire: "added", read: Value.ids },
    removed: { wire: "removed", read: Value.ids },
    changed: { wire: "changed", read: Value.ids },
    invalidated: { wire: "invalidated", read: Value.ids },
    graphVersion: { wire: "graph_version", read: Value.count }
  })

export const eventFormat = (): Format<Event> => {
  const shape = makeShape()

  const read = (json: unknown): Event => {
    const { type, error } = Value.record(json)
    const _tag = at("type", type, readTag)
    return {
      _tag,
      ...readFields(shape, namesOf(_tag), json),
      ...(_tag === "NodeFailed" && { error })
    } as Event
  }

  const write = (event: Event): Fields => ({
    type: kinds[event._tag][0],
    ...writeFields(shape, namesOf(event._tag), event),
    ...(event._tag === "NodeFailed" && event.error !== undefined && { error: sketch(event.error) })
  })

  return {
    name: "QueueEvent",
    is: (value): value is Event =>
      Value.isRecord(value) &&
      typeof value._tag === "string" &&
      Object.hasOwn(kinds, value._tag) &&
      hasFields(shape, namesOf(value._tag as Tag), value),
    read,
    write
  }
}
