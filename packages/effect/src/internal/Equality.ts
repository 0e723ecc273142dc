import { sameContent } from "@topoqueue/core/Equality"
import * as Equal from "effect/Equal"

/** Plain data by content, and all else with `Equal`, so that merging the same file again changes nothing. */
export const sameValue = (self: unknown, that: unknown): boolean => sameContent(self, that, Equal.equals)
