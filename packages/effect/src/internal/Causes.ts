import { describeCauseWith } from "@topoqueue/core/Messages"
import * as Inspectable from "effect/Inspectable"

/** A user's failure in one line. Effect shows one that has no message, since it knows what a log must redact. */
export const describeCause = (cause: unknown): string =>
  describeCauseWith(cause, (value) => Inspectable.toStringUnknown(value, 0))
