/** Bytes as text, in whichever Unicode encoding an editor or a shell saved them. */
import { Fault } from "@topoqueue/formats/json/Fault"

type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "UTF-32"

// Text from more bytes than this is a burden on the heap, and Node's UTF-16 decoder can fail on it.
const CHUNK_BYTES = 1 << 24

/** By the byte-order mark, or else by the zero bytes around the first character, which in JSON is ASCII. */
const encodingOf = ([a, b, c, d]: Uint8Array): Encoding => {
  const isLittle = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0)
  if (isLittle) return c === 0 && d === 0 ? "UTF-32" : "UTF-16LE"
  if (a === 0 && b === 0 && ((c === 0xfe && d === 0xff) || (c === 0 && d !== 0))) return "UTF-32"
  return (a === 0xfe && b === 0xff) || (a === 0 && b !== 0) ? "UTF-16BE" : "UTF-8"
}

/** As much of Node's `Buffer` as is used here. Other runtimes may have none. */
interface Buffers {
  from(text: string, encoding: string): Uint8Array
  concat(parts: ReadonlyArray<Uint8Array>): { toString(encoding: string): string }
}

function* piecesOf(bytes: Uint8Array, encoding: Encoding, fatal: boolean): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal })
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    yield decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true })
  }
  yield decoder.decode()
}

/**
 * The limits are checked on the text, so the text must not fill the heap first. Node keeps a long string outside the
 * heap if it was made from a Buffer of Latin-1 or UTF-16.
 */
const decode = (bytes: Uint8Array, encoding: Encoding, fatal: boolean): string => {
  if (bytes.length <= CHUNK_BYTES) return new TextDecoder(encoding, { fatal }).decode(bytes)
  const { Buffer } = globalThis as { Buffer?: Buffers }
  if (Buffer === undefined) return [...piecesOf(bytes, encoding, fatal)].join("")
  const joinAs = (form: "latin1" | "utf16le"): string | undefined => {
    const parts: Array<Uint8Array> = []
    for (const piece of piecesOf(bytes, encoding, fatal)) {
      if (form === "latin1" && /[\u0100-\uffff]/.test(piece)) return undefined
      parts.push(Buffer.from(piece, form))
    }
    return Buffer.concat(parts).toString(form)
  }
  return joinAs("latin1") ?? joinAs("utf16le")!
}

const lineOfFirstBadByte = (bytes: Uint8Array, encoding: Encoding): number => {
  const text = decode(bytes, encoding, false)
  const end = text.indexOf("\uFFFD")
  let line = 1
  for (let i = text.indexOf("\n"); i >= 0 && i < end; i = text.indexOf("\n", i + 1)) line++
  return line
}

const decodeExactly = (bytes: Uint8Array, encoding: Encoding): string => {
  try {
    return decode(bytes, encoding, true)
  } catch {
    // A legacy code page cannot be told from its bytes, and a wrong guess would change ids.
    throw new Fault(
      `line ${lineOfFirstBadByte(bytes, encoding)} is not valid ${encoding}: save the file as UTF-8`
    )
  }
}

/** Gives the text without its byte-order mark, or throws a Fault. */
export const decodeText = (bytes: Uint8Array): string => {
  const encoding = encodingOf(bytes)
  if (encoding === "UTF-32") throw new Fault("it is UTF-32: save the file as UTF-8")
  try {
    return decodeExactly(bytes, encoding)
  } catch (error) {
    throw error instanceof Fault ? error : new Fault("its text is longer than a string can be")
  }
}
