/** Reading a result log from start to end, a piece at a time. */
import type { File, PlatformError } from "@topoqueue/compat/Files"
import { NEWLINE } from "@topoqueue/formats/journal/Lines"
import { Fault } from "@topoqueue/formats/json/Fault"
import { MAX_BYTES, mayBeLog, readLine } from "@topoqueue/formats/log/ResultLog"
import { attempt } from "@topoqueue/runtime/internal/Toolkit"
import * as Effect from "effect/Effect"
import { readInto } from "../ReadBytes.js"

/** One result. */
export interface Line {
  readonly id: string
  /** There is none of a large one, once it is in the file. */
  text: string | undefined
  /** There is none until it is in the file. */
  offset: number | undefined
  length: number
}

export interface Contents {
  readonly lines: Map<string, Line>
  /** Up to the last line break. A kill may have left part of a line after that. */
  readonly size: number
  readonly isDamaged: boolean
  /** Lines whose strike-out a power cut undid. Each would come back once the later line of its id is struck out. */
  readonly replaced: ReadonlyArray<Line>
}

const CHUNK_BYTES = 2 ** 20

export const notALog = (): Fault => new Fault("it is not a result log, and is left as it is")

export const scan = Effect.fnUntraced(function* (
  file: File
): Effect.fn.Return<Contents, PlatformError | Fault> {
  const lines = new Map<string, Line>()
  const replaced: Array<Line> = []
  let buffer = new Uint8Array(CHUNK_BYTES)
  // The buffer holds `filled` bytes of the file, from `base` on.
  let [base, filled, size, isDamaged, isLog] = [0, 0, 0, false, false]
  const found = (id: string, start: number, length: number, text: string | undefined): void => {
    const earlier = lines.get(id)
    if (earlier !== undefined) replaced.push(earlier)
    lines.set(id, { id, text, offset: base + start, length })
  }
  const readWholeLines = (bytes: Uint8Array): number => {
    let start = 0
    for (let end = bytes.indexOf(NEWLINE); end >= 0; end = bytes.indexOf(NEWLINE, (start = end + 1)))
      if (!readLine(bytes, start, end, found)) isDamaged = true
    return start
  }
  for (;;) {
    filled += yield* readInto(file, buffer.subarray(filled))
    const bytes = buffer.subarray(0, filled)
    if (base === 0) isLog = mayBeLog(bytes)
    const used = yield* attempt(() => readWholeLines(bytes))
    if (used > 0) size = base + used
    if (filled < buffer.length) break
    if (used === 0 && filled < MAX_BYTES) {
      buffer = new Uint8Array(4 * filled)
      buffer.set(bytes)
      continue
    }
    const dropped = used || filled
    buffer.copyWithin(0, dropped)
    base += dropped
    filled -= dropped
  }
  if (!isLog && lines.size === 0) return yield* Effect.fail(notALog())
  return { lines, size, isDamaged, replaced }
})
