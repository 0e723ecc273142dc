import * as Equal from "effect/Equal"

/** For values that are not plain objects or arrays. `sameContent` compares the fields of those. */
export const instancesEqual = (
  self: unknown,
  that: unknown,
  _sameContent: (self: unknown, that: unknown) => boolean
): boolean => Equal.equals(self, that)
