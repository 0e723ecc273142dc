/** What a queue tells its sink and its `events` stream. */
import type { Event } from "@topoqueue/core/Event"

/** One change to a queue. Each has `seq` and `time`, and those of a node have `id`. */
export type QueueEvent = Event
