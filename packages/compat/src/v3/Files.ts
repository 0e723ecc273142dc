/** The file system, and what else only `topoqueue/platform` needs. Nothing else may import this. */
import { type PlatformError, SystemError } from "@effect/platform/Error"

export type { PlatformError }
export { type File, FileSystem } from "@effect/platform/FileSystem"

export const reasonOf = (error: PlatformError): string =>
  error._tag === "SystemError" ? error.reason : error._tag

export const isNotFound = (error: PlatformError): boolean => reasonOf(error) === "NotFound"

/** In the oldest versions of @effect/platform that we allow, `SystemError` is a function that takes a message. */
export const busy = (path: string, description: string): PlatformError => {
  const fields = {
    reason: "Busy",
    module: "FileSystem",
    method: "writeFile",
    pathOrDescriptor: path
  } as const
  return Object.hasOwn(SystemError, "prototype")
    ? new SystemError({ ...fields, description })
    : (SystemError as unknown as (fields: object) => PlatformError)({ ...fields, message: description })
}
