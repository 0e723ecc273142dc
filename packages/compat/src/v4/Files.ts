/** The file system, and what else only `topoqueue/platform` needs. */
import { type PlatformError, systemError } from "effect/PlatformError"

export type { PlatformError }
export { type File, FileSystem } from "effect/FileSystem"

export const reasonOf = (error: PlatformError): string => error.reason._tag

export const isNotFound = (error: PlatformError): boolean => reasonOf(error) === "NotFound"

export const busy = (path: string, description: string): PlatformError =>
  systemError({
    _tag: "Busy",
    module: "FileSystem",
    method: "writeFile",
    pathOrDescriptor: path,
    description
  })
