/** Bytes as text, in whichever Unicode encoding an editor or a shell saved them. */
import { Fault } from "@topoqueue/formats/Fault"

type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "UTF-32"

// Node's UTF-16 decoder fails on some hundreds of megabytes at once.
const CHUNK_BYTES = 1 << 24

/** By the byte-order mark, or else by the zero bytes around the first character, which in JSON is ASCII. */
const encodingOf = ([a, b, c, d]: Uint8Array): Encoding => {
  const isLittle = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0)
  if (isLittle) return c === 0 && d === 0 ? "UTF-32" : "UTF-16LE"
  if (a === 0 && b === 0 && ((c === 0xfe && d === 0xff) || (c === 0 && d !== 0))) return "UTF-32"
  return (a === 0xfe && b === 0xff) || (a === 0 && b !== 0) ? "UTF-16BE" : "UTF-8"
}

const decode = (bytes: Uint8Array, encoding: Encoding, fatal: boolean): string => {
  const decoder = new TextDecoder(encoding, { fatal })
  if (encoding === "UTF-8") return decoder.decode(bytes)
  let text = ""
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    text += decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true })
  }
  return text + decoder.decode()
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
