/** Reading a file of text, within the limit on size. */
import { FileSystem, type PlatformError } from "@topoqueue/compat/Files"
import { DecodeError } from "@topoqueue/runtime/Errors"
import { attempt } from "@topoqueue/runtime/internal/Toolkit"
import type { Limits } from "@topoqueue/runtime/Limits"
import type { Fault } from "@topoqueue/formats/json/Fault"
import { pastLimit, resolveLimits } from "@topoqueue/formats/json/Limits"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { decodeText } from "./DecodeText.js"

const CHUNK_BYTES = 1 << 20

/** Names the file that a fault was found in. */
export const inFile =
  (file: string) =>
  ({ path, reason }: Fault | DecodeError): DecodeError =>
    new DecodeError({ path, reason, file })

/** A device has no size and may have no end, so this stops once it is past `maxBytes`. */
const readDevice = (
  fs: FileSystem,
  path: string,
  maxBytes: number
): Effect.Effect<Uint8Array, PlatformError> =>
  Effect.gen(function* () {
    const file = yield* fs.open(path)
    const chunks: Array<Uint8Array> = []
    let size = 0
    while (size <= maxBytes) {
      const chunk = yield* file.readAlloc(CHUNK_BYTES)
      if (Option.isNone(chunk)) break
      chunks.push(chunk.value)
      size += chunk.value.length
    }
    const bytes = new Uint8Array(size)
    for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length))
    return bytes
  }).pipe(Effect.scoped)

/** A file past `maxBytes` is refused unread. */
export const readBytes = (
  path: string,
  limits?: Limits
): Effect.Effect<Uint8Array, DecodeError | PlatformError, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const refuse = inFile(path)
    const all = yield* Effect.mapError(
      attempt(() => resolveLimits(limits)),
      refuse
    )
    const { size, type } = yield* fs.stat(path)
    if (type === "File" && size > all.maxBytes) return yield* refuse(pastLimit(all, "maxBytes"))
    // FileSystem's handles read at a position, which a pipe has not: it can only be read whole.
    const bytes = yield* type.endsWith("Device") ? readDevice(fs, path, all.maxBytes) : fs.readFile(path)
    if (bytes.length > all.maxBytes) return yield* refuse(pastLimit(all, "maxBytes"))
    return bytes
  })

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. */
export const readText = (
  path: string,
  limits?: Limits
): Effect.Effect<string, DecodeError | PlatformError, FileSystem> =>
  Effect.flatMap(readBytes(path, limits), (bytes) =>
    Effect.mapError(
      attempt(() => decodeText(bytes)),
      inFile(path)
    )
  )
