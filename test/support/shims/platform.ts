/** What the tests get for `@effect/platform` on Effect 4, which has all of it. */
import { PlatformError } from "effect4"

export { FileSystem, Path } from "effect4"
export * as KeyValueStore from "effect4/persistence/KeyValueStore"

function SystemError({ reason, ...fields }) {
  return PlatformError.systemError({ _tag: reason, ...fields })
}

export const Error = { SystemError }
