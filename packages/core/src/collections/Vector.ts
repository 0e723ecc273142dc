/**
 * A persistent sparse array: a radix tree of small chunks.
 *
 * Every write names its `edit`, and a chunk remembers the edit that made it. A write copies the chunks
 * of earlier edits and changes those of its own in place, so a step copies each path once.
 */

declare const Item: unique symbol

export interface Vector<out A> {
  readonly [Item]: A
}

/** `WIDTH` items or child chunks, then the edit that made it, then its height in bits. */
type Chunk = Array<unknown>

const BITS = 5
const WIDTH = 1 << BITS
const MASK = WIDTH - 1
const EDIT = WIDTH
const SHIFT = WIDTH + 1

const blank: Chunk = [...Array.from({ length: WIDTH }), -1, 0]

export const empty = blank as unknown as Vector<never>

const copyOf = (chunk: Chunk, edit: number, shift: number): Chunk => {
  const copy = chunk.slice()
  copy[EDIT] = edit
  copy[SHIFT] = shift
  return copy
}

export const get = <A>(self: Vector<A>, index: number): A | undefined => {
  let chunk = self as unknown as Chunk | undefined
  let shift = chunk![SHIFT] as number
  if (index >>> shift > MASK) return undefined
  for (; shift > 0; shift -= BITS) {
    chunk = chunk![(index >>> shift) & MASK] as Chunk | undefined
    if (chunk === undefined) return undefined
  }
  return chunk![index & MASK] as A | undefined
}

/** `edit` must be above that of every version of the vector that is still to be read. */
export const set = <A>(self: Vector<A>, index: number, value: A | undefined, edit: number): Vector<A> => {
  let root = self as unknown as Chunk
  let shift = root[SHIFT] as number
  while (index >>> shift > MASK) {
    const parent = copyOf(blank, edit, (shift += BITS))
    if (root !== blank) parent[0] = root
    root = parent
  }
  if (root[EDIT] !== edit) root = copyOf(root, edit, shift)
  let chunk = root
  while (shift > 0) {
    const position = (index >>> shift) & MASK
    const child = (chunk[position] ?? blank) as Chunk
    shift -= BITS
    chunk = child[EDIT] === edit ? child : (chunk[position] = copyOf(child, edit, shift))
  }
  chunk[index & MASK] = value
  return root as unknown as Vector<A>
}

/** Copies nothing when the index is already empty. */
export const unset = <A>(self: Vector<A>, index: number, edit: number): Vector<A> =>
  get(self, index) === undefined ? self : set(self, index, undefined, edit)

/** The items at `indexes`, moved to 0, 1, 2 and so on. */
export const pick = <A>(self: Vector<A>, indexes: ReadonlyArray<number>, edit: number): Vector<A> => {
  let picked: Vector<A> = empty
  indexes.forEach((from, to) => {
    const value = get(self, from)
    if (value !== undefined) picked = set(picked, to, value, edit)
  })
  return picked
}
