/**
 * The lines of a result log. They are those of a journal, but each checksum covers its own line alone, so damage to one
 * costs no other. A line is struck out by writing over its checksum. No later line cancels an earlier one, so
 * losing any part of the file can bring nothing back.
 */
import { crc32 } from "../journal/Checksum.js"
import { checksumIn, NEWLINE, PREFIX, putChecksum } from "../journal/Lines.js"
import { Fault } from "../json/Fault.js"

/** Of one line. */
export const MAX_BYTES = 64 * 2 ** 20

/** A longer line is neither checked nor kept in memory until it is asked for. */
export const LARGE_BYTES = 16 * 2 ** 10

export const STRUCK_OUT = /* @__PURE__ */ new TextEncoder().encode("--------")

const OPENING = '{"version":1,"id":'
const BLANK = " ".repeat(PREFIX)

const decoder = /* @__PURE__ */ new TextDecoder()

/** Gives the bytes, and where each line ends. No text may have a line break. */
export const writeLines = (texts: ReadonlyArray<string>): { bytes: Uint8Array; ends: Array<number> } => {
  const bytes = new TextEncoder().encode(texts.length === 0 ? "" : `${BLANK}${texts.join(`\n${BLANK}`)}\n`)
  const ends: Array<number> = []
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(NEWLINE, start)
    putChecksum(bytes, start, crc32(bytes, 0, start + PREFIX, end))
    ends.push((start = end + 1))
  }
  return { bytes, ends }
}

/** The JSON of the line whose line break is, or should be, at `end`. None if it is damaged or struck out. */
export const textOf = (bytes: Uint8Array, start: number, end: number): string | undefined =>
  end - start > PREFIX && checksumIn(bytes, start) === crc32(bytes, 0, start + PREFIX, end)
    ? decoder.decode(bytes.subarray(start + PREFIX, end))
    : undefined

/** Reads no further than the id. */
const idIn = (text: string): string | undefined => {
  if (!text.startsWith(`${OPENING}"`)) return undefined
  for (let i = OPENING.length + 1; i < text.length; i++) {
    if (text[i] === "\\") i++
    else if (text[i] === '"') return JSON.parse(text.slice(OPENING.length, i + 1)) as string
  }
  return undefined
}

const idOfLarge = (bytes: Uint8Array, start: number): string | undefined => {
  try {
    const isSound = checksumIn(bytes, start) >= 0
    return isSound ? idIn(decoder.decode(bytes.subarray(start + PREFIX, start + LARGE_BYTES))) : undefined
  } catch {
    return undefined
  }
}

/** A result's line. `text` is left out if it is large. */
export type Found = (id: string, start: number, length: number, text: string | undefined) => void

const opening = /* @__PURE__ */ new TextEncoder().encode(` ${OPENING}`)

/** Where the next line starts within a damaged one, if the line break between them was lost. */
const nextStart = (bytes: Uint8Array, from: number, end: number): number => {
  for (let at = from + PREFIX; at < end; at++)
    if (bytes[at] === opening[0] && opening.every((byte, i) => bytes[at + i] === byte)) return at - PREFIX + 1
  return end + 1
}

/** Says whether the line is sound, or struck out. Throws a Fault at a sound line that is no result of this version. */
export const readLine = (bytes: Uint8Array, start: number, end: number, found: Found): boolean => {
  const large = end - start >= LARGE_BYTES ? idOfLarge(bytes, start) : undefined
  const text = large === undefined ? textOf(bytes, start, end) : undefined
  const id = large ?? (text === undefined ? undefined : idIn(text))
  if (id !== undefined)
    return (found(id, start, end + 1 - start, end - start < LARGE_BYTES ? text : undefined), true)
  if (text !== undefined)
    throw new Fault("it is not a result log of version 1, which is what this release reads")
  const next = end - start < LARGE_BYTES ? nextStart(bytes, start, end) : end + 1
  if (next > end) return bytes[start] === STRUCK_OUT[0]
  readLine(bytes, next, end, found)
  return false
}

/** Whether a file that has no sound line could be a damaged log. Any other is someone else's, and must be left alone. */
export const mayBeLog = (head: Uint8Array): boolean => {
  const text = decoder.decode(head.subarray(0, PREFIX + OPENING.length))
  return (
    /^([\da-f-]{8} (\{|$)|[\da-f-]{0,8}$|\0+$)/.test(text) ||
    (head.length > 0 && nextStart(head, -1, PREFIX + 1) < PREFIX)
  )
}
