import { instancesEqual } from "@topoqueue/compat/Equality"
import { sameContent } from "@topoqueue/core/Equality"

/** Plain data by content, and all else with `Equal`, so that merging the same file again changes nothing. */
export const sameValue = (self: unknown, that: unknown): boolean =>
  sameContent(self, that, (a, b) => instancesEqual(a, b, sameValue))
