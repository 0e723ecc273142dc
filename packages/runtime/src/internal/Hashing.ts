import * as Effect from "effect/Effect"

const toHex = (byte: number): string => byte.toString(16).padStart(2, "0")

interface NodeCrypto {
  readonly hash?: (algorithm: string, text: string) => string
}

interface Host {
  readonly process?: { readonly getBuiltinModule?: (id: string) => NodeCrypto | undefined }
}

/** A browser has Web Crypto only in a secure context. */
const withWebCrypto = (text: string): Effect.Effect<string> =>
  Effect.map(
    Effect.promise(() => crypto.subtle.digest("SHA-256", new TextEncoder().encode(text))),
    (hash) => Array.from(new Uint8Array(hash), toHex).join("")
  )

let nodeCrypto: NodeCrypto | undefined

/** Of the text as UTF-8, in lower-case hex. Node's own hash is quicker, and needs no wait that a `TestClock` would not see. */
export const sha256 = (text: string): Effect.Effect<string> => {
  const { hash } = (nodeCrypto ??= (globalThis as Host).process?.getBuiltinModule?.("node:crypto") ?? {})
  return hash === undefined ? withWebCrypto(text) : Effect.sync(() => hash("sha256", text))
}
