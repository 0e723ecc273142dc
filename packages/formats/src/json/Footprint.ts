/**
 * The least memory that JSON text takes once it is parsed, found without parsing it. The sizes are those of a 64-bit V8.
 * Text need not be valid JSON: a parser spends the memory before it finds that out.
 */
import { Char } from "./Cursor.js"

/** No text takes more than this for each character. Nested arrays come closest. */
export const MAX_BYTES_PER_CHARACTER = 32

const SLOT = 8
const EMPTY_OBJECT = 56
const OBJECT = 24
const ARRAY = 32
const ELEMENTS_HEADER = 16
const STRING_HEADER = 16
/** An object with a key that is new needs a shape of its own, or an entry in a dictionary. */
const NEW_KEY = 24

/** V8 keeps one copy of each key, and of each string up to this length. */
const MAX_SHARED_LENGTH = 10

const HASH_BITS = 27

/** Strings by their hash. Two may be taken for one, which only lowers the estimate. */
class Seen {
  private readonly bits = new Uint8Array(2 ** HASH_BITS / 8)

  /** Whether it is new. */
  add(text: string, start: number, end: number): boolean {
    let hash = 0x811c9dc5
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
    const index = hash >>> (32 - HASH_BITS)
    const [byte, bit] = [this.bits[index >> 3]!, 1 << (index & 7)]
    this.bits[index >> 3] = byte | bit
    return (byte & bit) === 0
  }
}

const LETTER_U = 0x75

/** In bytes, the text itself included. */
export const footprintOf = (text: string): number => {
  const seen = new Seen()
  let bytes = text.length
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code === Char.Comma) bytes += SLOT
    else if (code === Char.OpenBrace)
      bytes += text.charCodeAt(i + 1) === Char.CloseBrace ? EMPTY_OBJECT : OBJECT + SLOT
    else if (code === Char.OpenBracket)
      bytes += text.charCodeAt(i + 1) === Char.CloseBracket ? ARRAY : ARRAY + ELEMENTS_HEADER + SLOT
    else if (code === Char.Quote) {
      const start = ++i
      let length = 0
      for (; i < text.length && text.charCodeAt(i) !== Char.Quote; i++, length++)
        if (text.charCodeAt(i) === Char.Backslash && text.charCodeAt(++i) === LETTER_U) i += 4
      const isKey = text.charCodeAt(i + 1) === Char.Colon
      const isShared = isKey || length <= MAX_SHARED_LENGTH
      if (!isShared || seen.add(text, start, i))
        bytes += STRING_HEADER + Math.ceil(length / SLOT) * SLOT + (isKey ? NEW_KEY : 0)
    }
  }
  return bytes
}
