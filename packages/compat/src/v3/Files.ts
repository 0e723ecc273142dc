/** The file system, and what else only `topoqueue/platform` needs. Nothing else may import this. */
import type { PlatformError } from "@effect/platform/Error"

export type { PlatformError }
export { type File, FileSystem } from "@effect/platform/FileSystem"

export const isNotFound = (error: PlatformError): boolean =>
  error._tag === "SystemError" && error.reason === "NotFound"
