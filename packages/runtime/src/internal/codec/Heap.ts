/** Whether JSON text can be parsed at all. Running out of memory ends the process, so it has to be foreseen. */
import { footprintOf, MAX_BYTES_PER_CHARACTER } from "@topoqueue/formats/json/Footprint"

interface Host {
  readonly process?: {
    readonly getBuiltinModule?: (
      name: "node:v8"
    ) => { readonly getHeapStatistics: () => { readonly heap_size_limit: number } } | undefined
    readonly versions?: { readonly bun?: string }
  }
}

/** The part of V8's limit that is for new objects, and so holds nothing for long. */
const YOUNG_BYTES = 56 * 2 ** 20

/** The whole heap and not what is free, since garbage counts as used. Only V8 tells, and not in a browser. */
const measureHeap = (): number => {
  const { process } = globalThis as Host
  // Bun has the module, but another engine, and makes the figure up.
  if (process?.versions?.bun !== undefined) return Infinity
  const limit = process?.getBuiltinModule?.("node:v8")?.getHeapStatistics().heap_size_limit || Infinity
  return limit - Math.min(YOUNG_BYTES, limit / 10)
}

let heapBytes: number | undefined

const fits = (text: string, copies: number): boolean => {
  const room = (heapBytes ??= measureHeap()) / copies
  return text.length * MAX_BYTES_PER_CHARACTER <= room || footprintOf(text) <= room
}

/** False only if parsing it is sure to run out of memory. */
export const fitsInHeap = (text: string): boolean => fits(text, 1)

/** Whether there is room to parse it while its value, and what a schema makes of each, are in memory too. */
export const hasRoomForCopies = (text: string): boolean => fits(text, 8)

export const TOO_LARGE =
  "it is too large to read back in this heap: store less, or raise --max-old-space-size"
