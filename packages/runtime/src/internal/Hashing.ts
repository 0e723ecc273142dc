import * as Effect from "effect/Effect"

type Data = string | Uint8Array<ArrayBuffer>

const toHex = (byte: number): string => byte.toString(16).padStart(2, "0")

interface NodeCrypto {
  readonly hash?: (algorithm: string, data: Data) => string
}

interface Host {
  readonly process?: { readonly getBuiltinModule?: (id: string) => NodeCrypto | undefined }
}

/** A browser has Web Crypto only in a secure context. */
const withWebCrypto = (data: Data): Effect.Effect<string> =>
  Effect.map(
    Effect.promise(() =>
      crypto.subtle.digest("SHA-256", typeof data === "string" ? new TextEncoder().encode(data) : data)
    ),
    (hash) => Array.from(new Uint8Array(hash), toHex).join("")
  )

let nodeCrypto: NodeCrypto | undefined

/** Of bytes, or of a text as UTF-8, in lower-case hex. Node's own hash is quicker, and needs no wait that a `TestClock` would not see. */
export const sha256 = (data: Data): Effect.Effect<string> => {
  const { hash } = (nodeCrypto ??= (globalThis as Host).process?.getBuiltinModule?.("node:crypto") ?? {})
  return hash === undefined ? withWebCrypto(data) : Effect.succeed(hash("sha256", data))
}
