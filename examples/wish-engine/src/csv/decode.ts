/** From a file's bytes to its text. */
import { isUtf8 } from "node:buffer"
// Node 20's own decoder reads windows-1252 as Latin-1, which loses € and curly quotes.
import iconv from "iconv-lite"
import { BadInput } from "../BadInput.js"

export interface Decoded {
  readonly text: string
  readonly notes: ReadonlyArray<string>
}

const startsWith = (bytes: Buffer, hex: string): boolean => bytes.toString("hex", 0, 4).startsWith(hex)

const encodingOfMark = (bytes: Buffer): string | undefined => {
  if (startsWith(bytes, "efbbbf")) return "utf-8"
  if (startsWith(bytes, "fffe0000") || startsWith(bytes, "0000feff")) return "utf-32"
  if (startsWith(bytes, "fffe") || startsWith(bytes, "feff")) return "utf-16"
  return undefined
}

const looksLikeUtf16 = (bytes: Buffer): boolean =>
  (bytes[0] === 0 && bytes[2] === 0) !== (bytes[1] === 0 && bytes[3] === 0)

const lineAt = (text: string, index: number): number => {
  let line = 1
  const breaks = text.slice(0, index).matchAll(/\r\n?|\n/g)
  while (!breaks.next().done) line++
  return line
}

const CHUNK_BYTES = 1 << 24

/** Node keeps a long string that it made from UTF-16 outside the heap, so a file cannot fill that before it is counted. */
const toText = (bytes: Buffer, encoding: string): string => {
  const decoder = iconv.getDecoder(encoding)
  const parts: Array<Buffer> = []
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    parts.push(Buffer.from(decoder.write(bytes.subarray(start, start + CHUNK_BYTES)), "utf16le"))
  return Buffer.concat([...parts, Buffer.from(decoder.end() ?? "", "utf16le")]).toString("utf16le")
}

const decodeAs = (bytes: Buffer, encoding: string): string => {
  const text = toText(bytes, encoding)
  const damage = encoding === "utf-8" && isUtf8(bytes) ? -1 : text.indexOf("\ufffd")
  if (damage < 0) return text
  throw new BadInput({
    message: `line ${lineAt(text, damage)} has a character that is not valid ${encoding}. Retype it, or name the file's encoding with --encoding`
  })
}

/** Nothing in a file names its code page. Western text, the usual case, has few accented letters in a row. */
const decodeLegacy = (bytes: Buffer): Decoded => {
  const raw = bytes.toString("latin1")
  const isPartlyUtf8 = /[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}/.test(raw)
  if (isPartlyUtf8) return { text: decodeAs(bytes, "utf-8"), notes: [] }
  const foreign = raw.search(/[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]/)
  if (foreign >= 0) {
    throw new BadInput({
      message: `line ${lineAt(raw, foreign)} is not UTF-8. Save the file as UTF-8, or name its encoding, as in --encoding windows-1251, gbk or shift_jis`
    })
  }
  const line = lineAt(raw, raw.search(/[\x80-\xff]/))
  return {
    text: decodeAs(bytes, "windows-1252"),
    notes: [`line ${line} is not UTF-8, so the file was read as windows-1252; --encoding names another`]
  }
}

/** Throws `BadInput`. A byte-order mark outranks `encoding`. */
export const decode = (bytes: Buffer, encoding?: string): Decoded => {
  if (startsWith(bytes, "504b0304") || startsWith(bytes, "d0cf11e0"))
    throw new BadInput({ message: "this is a workbook or an archive. Save the sheet as CSV" })
  const known =
    encodingOfMark(bytes) ??
    encoding ??
    (looksLikeUtf16(bytes) ? "utf-16" : isUtf8(bytes) ? "utf-8" : undefined)
  return known === undefined ? decodeLegacy(bytes) : { text: decodeAs(bytes, known), notes: [] }
}
