/**
 * The lines of a journal: a checksum in 8 hex digits, a space, and JSON. Each checksum covers the JSON of all the lines
 * so far, so a line that is lost or moved shows as well as one that is changed.
 */
import { crc32 } from "./Checksum.js"
import { Fault } from "../json/Fault.js"

export const NEWLINE = 0x0a
export const PREFIX = "00000000 ".length

const DIGITS = "0123456789abcdef"

export const putChecksum = (bytes: Uint8Array, start: number, checksum: number): void => {
  for (let i = 0; i < 8; i++) bytes[start + i] = DIGITS.charCodeAt((checksum >>> (28 - 4 * i)) & 0xf)
}

/** Of the line that starts there, or -1 if it does not start with one. */
export const checksumIn = (bytes: Uint8Array, start: number): number => {
  let checksum = 0
  for (let i = 0; i < 8; i++) {
    const byte = bytes[start + i] ?? 0
    const digit = byte >= 0x61 ? byte - 0x57 : byte - 0x30
    if (DIGITS.charCodeAt(digit) !== byte) return -1
    checksum = 16 * checksum + digit
  }
  return bytes[start + 8] === 0x20 ? checksum : -1
}

export interface Line {
  readonly bytes: Uint8Array
  readonly checksum: number
}

/** `previous` is the checksum of the line before, or 0. */
export const writeLine = (json: string, previous: number): Line => {
  const bytes = new TextEncoder().encode(`${" ".repeat(PREFIX)}${json}\n`)
  const checksum = crc32(bytes.subarray(PREFIX, -1), previous)
  putChecksum(bytes, 0, checksum)
  return { bytes, checksum }
}

export interface ReadLine {
  readonly json: string
  readonly checksum: number
}

/** A kill leaves a line with no end, and a power cut may leave zeros in the last. Any other bad line is a Fault. */
export const readLines = (bytes: Uint8Array): Array<ReadLine> => {
  const decoder = new TextDecoder()
  const lines: Array<ReadLine> = []
  for (
    let start = 0, end = bytes.indexOf(NEWLINE);
    end >= 0;
    end = bytes.indexOf(NEWLINE, (start = end + 1))
  ) {
    const line = bytes.subarray(start, end)
    const checksum = crc32(line.subarray(PREFIX), lines.at(-1)?.checksum)
    if (checksumIn(line, 0) === checksum)
      lines.push({ json: decoder.decode(line.subarray(PREFIX)), checksum })
    else if (line.includes(0) && !bytes.includes(NEWLINE, end + 1)) break
    else throw new Fault(`line ${lines.length + 1} is damaged: its checksum does not match`)
  }
  return lines
}
