/**
 * The lines of a journal: a checksum in 8 hex digits, a space, and JSON. Each checksum covers the JSON of all the lines
 * so far, so a line that is lost or moved shows as well as one that is changed.
 */
import { crc32, toHex } from "./Checksum.js"
import { Fault } from "../json/Fault.js"

const NEWLINE = 0x0a
const PREFIX = "00000000 ".length

export interface Line {
  readonly bytes: Uint8Array
  readonly checksum: number
}

/** `previous` is the checksum of the line before, or 0. */
export const writeLine = (json: string, previous: number): Line => {
  const encoder = new TextEncoder()
  const bytes = encoder.encode(`${" ".repeat(PREFIX)}${json}\n`)
  const checksum = crc32(bytes.subarray(PREFIX, -1), previous)
  bytes.set(encoder.encode(toHex(checksum)))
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
    if (decoder.decode(line.subarray(0, PREFIX)) === `${toHex(checksum)} `)
      lines.push({ json: decoder.decode(line.subarray(PREFIX)), checksum })
    else if (line.includes(0) && !bytes.includes(NEWLINE, end + 1)) break
    else throw new Fault(`line ${lines.length + 1} is damaged: its checksum does not match`)
  }
  return lines
}
