/** The graph that the crash tests run. Each result is a hash of all that is upstream. */
import { createHash } from "node:crypto"

export const SIZE = 400

export const nodes = Array.from({ length: SIZE }, (_, i) => ({
  id: `節/${i}`,
  deps: [i - 5, i - 6 - ((i * 7) % 11)].filter((j) => j >= 0).map((j) => `節/${j}`)
}))

export const compute = (id: string, inputs: Iterable<string>) =>
  createHash("sha1")
    .update(JSON.stringify([id, ...inputs]))
    .digest("hex")
