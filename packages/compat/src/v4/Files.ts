/** The file system, and what else only `topoqueue/platform` needs. */
import type { PlatformError } from "effect/PlatformError"

export type { PlatformError }
export { type File, FileSystem } from "effect/FileSystem"

export const isNotFound = (error: PlatformError): boolean => error.reason._tag === "NotFound"
