/** CRC-32, as zip and PNG have it. */

const makeTable = (): Int32Array =>
  Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0)
    return crc
  })

const table = /* @__PURE__ */ makeTable()

/** `soFar` is the checksum of the bytes that came before these. */
export const crc32 = (bytes: Uint8Array, soFar = 0, start = 0, end = bytes.length): number => {
  let crc = ~soFar
  for (let i = start; i < end; i++) crc = (crc >>> 8) ^ table[(crc ^ bytes[i]!) & 0xff]!
  return ~crc >>> 0
}

export const toHex = (checksum: number): string => checksum.toString(16).padStart(8, "0")
