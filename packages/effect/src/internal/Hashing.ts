import * as Effect from "effect/Effect"

const toHex = (byte: number): string => byte.toString(16).padStart(2, "0")

/** Of the text as UTF-8, in lower-case hex. It comes from Web Crypto, which a browser has only in a secure context. */
export const sha256 = (text: string): Effect.Effect<string> =>
  Effect.map(
    Effect.promise(() => crypto.subtle.digest("SHA-256", new TextEncoder().encode(text))),
    (hash) => Array.from(new Uint8Array(hash), toHex).join("")
  )
