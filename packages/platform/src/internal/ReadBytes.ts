import type { File, PlatformError } from "@topoqueue/compat/Files"
import * as Effect from "effect/Effect"

/** Fills the buffer, unless the file ends first, and gives how many bytes it read. One `read` may give fewer. */
export const readInto = (file: File, buffer: Uint8Array, filled = 0): Effect.Effect<number, PlatformError> =>
  filled === buffer.length
    ? Effect.succeed(filled)
    : Effect.flatMap(file.read(buffer.subarray(filled)), (count) =>
        Number(count) === 0 ? Effect.succeed(filled) : readInto(file, buffer, filled + Number(count))
      )
