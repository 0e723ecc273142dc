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

/** A longer line is not kept in memory, but read when it is asked for. */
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

const isSound = (bytes: Uint8Array, start: number, end: number): boolean => {
  const checksum = checksumIn(bytes, start)
  return checksum >= 0 && end - start > PREFIX && checksum === crc32(bytes, 0, start + PREFIX, end)
}

/** The JSON of the line whose line break is, or should be, at `end`. None if it is damaged or struck out. */
export const textOf = (bytes: Uint8Array, start: number, end: number): string | undefined =>
  isSound(bytes, start, end) ? decoder.decode(bytes.subarray(start + PREFIX, end)) : undefined

/** Reads no further than the id. */
const idIn = (text: string): string | undefined => {
  if (!text.startsWith(`${OPENING}"`)) return undefined
  const end = text.indexOf('"', OPENING.length + 1)
  const plain = text.slice(OPENING.length + 1, end)
  if (end >= 0 && !plain.includes("\\")) return plain
  for (let i = OPENING.length + 1; i < text.length; i++) {
    if (text[i] === "\\") i++
    else if (text[i] === '"') return JSON.parse(text.slice(OPENING.length, i + 1)) as string
  }
  return undefined
}

/** A result's line. `text` is left out if it is large. */
export type Found = (id: string, start: number, length: number, text: string | undefined) => void

const readSound = (bytes: Uint8Array, start: number, end: number, found: Found): void => {
  const text = decoder.decode(bytes.subarray(start + PREFIX, Math.min(end, start + LARGE_BYTES)))
  const id = idIn(text) ?? idIn(decoder.decode(bytes.subarray(start + PREFIX, end)))
  if (id === undefined)
    throw new Fault("it is not a result log of version 1, which is what this release reads")
  found(id, start, end + 1 - start, end - start < LARGE_BYTES ? text : undefined)
}

/** JSON with no white space cannot hold this, so it is only found just after a checksum. */
const opening = /* @__PURE__ */ new TextEncoder().encode(` ${OPENING}`)

/** Where the last line starts within a bad one. That is `start`, unless a line break was lost. */
const lastStart = (bytes: Uint8Array, start: number, end: number): number => {
  for (let at = end - opening.length; at >= start + PREFIX; at--)
    if (bytes[at + 1] === opening[1] && opening.every((byte, i) => bytes[at + i] === byte))
      return at - PREFIX + 1
  return start
}

/** Says whether the line is sound, or struck out. Throws a Fault at a sound line that is no result of this version. */
export const readLine = (bytes: Uint8Array, start: number, end: number, found: Found): boolean => {
  if (isSound(bytes, start, end)) return (readSound(bytes, start, end, found), true)
  const last = lastStart(bytes, start, end)
  if (last === start) return bytes[start] === STRUCK_OUT[0]
  if (isSound(bytes, last, end)) readSound(bytes, last, end, found)
  return false
}

/**
 * Whether a file that has no sound line could be a log: one that is cut short, has a bad byte, or is the zeros that a
 * power cut leaves. Any other is someone else's, and must be left alone.
 */
export const mayBeLog = (head: Uint8Array): boolean => {
  const length = STRUCK_OUT.length + opening.length
  const misfits = head
    .subarray(0, length)
    .filter((byte, i) =>
      i < STRUCK_OUT.length
        ? !/[\da-f-]/.test(String.fromCharCode(byte))
        : byte !== opening[i - STRUCK_OUT.length]
    )
  return misfits.length <= (head.length < length ? 0 : 1) || head.every((byte) => byte === 0)
}
