/** The little that we need to know of paths, so that users need not provide a `Path` too. */
import { type FileSystem, isNotFound, type PlatformError } from "@topoqueue/compat/Files"
import { crc32, toHex } from "@topoqueue/formats/journal/Checksum"
import * as Effect from "effect/Effect"

export const isWindows = (): boolean => globalThis.process?.platform === "win32"

/** `directory` is `.` for a bare name. A backslash is a separator on Windows, and part of a name elsewhere. */
export const splitPath = (path: string): { readonly directory: string; readonly name: string } => {
  const nameStart = Math.max(path.lastIndexOf("/"), isWindows() ? path.lastIndexOf("\\") : -1) + 1
  return { directory: path.slice(0, nameStart) || ".", name: path.slice(nameStart) }
}

const withoutEndingSeparators = (path: string): string =>
  path.replace(isWindows() ? /([^/\\:])[/\\]+$/ : /([^/])\/+$/, "$1")

/** The root and `.` are their own parents. */
export const parentOf = (path: string): string =>
  withoutEndingSeparators(splitPath(withoutEndingSeparators(path)).directory)

/** Most file systems allow a name 255 bytes. */
const MAX_STEM_BYTES = 160

/** How the names of the files beside this one start: with its own, cut short if that leaves no room for an ending. */
export const stemOf = (name: string): string => {
  const bytes = new TextEncoder().encode(name)
  return bytes.length <= MAX_STEM_BYTES ? name : `${[...name].slice(0, 32).join("")}~${toHex(crc32(bytes))}`
}

export const beside = (path: string, ending: string): string => {
  const { name } = splitPath(path)
  return `${path.slice(0, path.length - name.length)}${stemOf(name)}${ending}`
}

/** 12 hex digits. Not from Effect's Random: two processes with one seed would pick the same. */
export const uniqueWord = (): string =>
  Math.floor(Math.random() * 2 ** 48)
    .toString(16)
    .padStart(12, "0")

/** Not `fs.exists`, which on Deno asks for the user's id and crashes the process without `--allow-sys`. */
export const exists = (fs: FileSystem, path: string): Effect.Effect<boolean, PlatformError> =>
  Effect.catchIf(Effect.as(fs.stat(path), true), isNotFound, () => Effect.succeed(false))

export const isAbsolute = (path: string): boolean =>
  (isWindows() ? /^([/\\]|[a-z]:[/\\])/i : /^\//).test(path)

/** Where a file that does not exist yet belongs. `realPath` fails on a link to such a file. */
export const followLinks = (fs: FileSystem, path: string): Effect.Effect<string> =>
  Effect.matchEffect(fs.readLink(path), {
    onFailure: () => Effect.succeed(path),
    onSuccess: (target) =>
      followLinks(fs, isAbsolute(target) ? target : `${splitPath(path).directory}/${target}`)
  })

/** The one path of a file, however it was spelt, and whether or not the file exists yet. */
export const resolve = (fs: FileSystem, path: string): Effect.Effect<string> =>
  fs.realPath(path).pipe(
    Effect.catchIf(isNotFound, () =>
      Effect.flatMap(followLinks(fs, path), (target): Effect.Effect<string, PlatformError> => {
        const { directory, name } = splitPath(target)
        if (name === "" || directory === target) return Effect.succeed(target)
        const parent = directory.length > 1 ? directory.slice(0, -1) : directory
        return Effect.map(resolve(fs, parent), (real) =>
          splitPath(real).name === "" ? real + name : `${real}${isWindows() ? "\\" : "/"}${name}`
        )
      })
    ),
    Effect.orElseSucceed(() => path)
  )
