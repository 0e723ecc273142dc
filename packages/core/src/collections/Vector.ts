/**
 * A persistent sparse array: a radix tree of small chunks.
 *
 * Every write names its `edit`, and a chunk remembers the edit that made it. A write copies the chunks
 * of earlier edits and changes those of its own in place, so a step copies each path once. The leaf
 * written last is kept outside the tree, so steps that stay near each other copy no path at all.
 */

export interface Vector<out A> {
  readonly root: Chunk
  /** The height of `root` above the leaves, in bits. */
  readonly shift: number
  /** Stands in for the tree's leaf number `leafNumber`. */
  readonly leaf: ReadonlyArray<A | undefined>
  readonly leafNumber: number
  readonly edit: number
}

/** `WIDTH` items or child chunks, and then the edit that made it. */
type Chunk = Array<unknown>

type Editable = { -readonly [K in keyof Vector<unknown>]: Vector<unknown>[K] }

const BITS = 5
const WIDTH = 1 << BITS
const MASK = WIDTH - 1
const EDIT = WIDTH

const blank: Chunk = [...Array.from({ length: WIDTH }), -1]

export const empty: Vector<never> = {
  root: blank,
  shift: 0,
  leaf: blank as Array<never>,
  leafNumber: 0,
  edit: -1
}

const editable = (chunk: Chunk, edit: number): Chunk => {
  if (chunk[EDIT] === edit) return chunk
  const copy = chunk.slice()
  copy[EDIT] = edit
  return copy
}

const leafInTree = (self: Vector<unknown>, leafNumber: number): Chunk => {
  if (leafNumber >>> self.shift > MASK) return blank
  let chunk = self.root
  for (let shift = self.shift; shift >= 0; shift -= BITS)
    chunk = (chunk[(leafNumber >>> shift) & MASK] ?? blank) as Chunk
  return chunk
}

const putLeafInTree = (self: Editable): void => {
  const { edit, leafNumber } = self
  while (leafNumber >>> self.shift > MASK) {
    const parent = editable(blank, edit)
    parent[0] = self.root
    self.root = parent
    self.shift += BITS
  }
  let chunk = (self.root = editable(self.root, edit))
  for (let shift = self.shift; shift > 0; shift -= BITS) {
    const position = (leafNumber >>> shift) & MASK
    chunk = chunk[position] = editable((chunk[position] ?? blank) as Chunk, edit)
  }
  chunk[leafNumber & MASK] = self.leaf
}

export const get = <A>(self: Vector<A>, index: number): A | undefined =>
  (index >>> BITS === self.leafNumber ? self.leaf : leafInTree(self, index >>> BITS))[index & MASK] as
    A | undefined

/** While `undoable` runs: a chunk, a position and the old item, for each write. The array is reused. */
const undoLog: Array<unknown> = []
let logLength = 0
let logDepth = 0
const MAX_KEPT_LOG = 1024

const logWrite = (leaf: Chunk, position: number): void => {
  undoLog[logLength++] = leaf
  undoLog[logLength++] = position
  undoLog[logLength++] = leaf[position]
}

const focus = (self: Vector<unknown>, leafNumber: number, leaf: Chunk, edit: number): Vector<unknown> => {
  const vector: Editable =
    self.edit === edit
      ? self
      : { root: self.root, shift: self.shift, leaf: self.leaf, leafNumber: self.leafNumber, edit }
  if (leafNumber !== vector.leafNumber && vector.leaf !== blank) putLeafInTree(vector)
  vector.leafNumber = leafNumber
  vector.leaf = leaf
  return vector
}

/** `edit` must be above that of every version of the vector that is still to be read. */
export const set = <A>(self: Vector<A>, index: number, value: A | undefined, edit: number): Vector<A> => {
  const leafNumber = index >>> BITS
  const found = leafNumber === self.leafNumber ? (self.leaf as Chunk) : leafInTree(self, leafNumber)
  const leaf = editable(found, edit)
  if (logDepth > 0) logWrite(leaf, index & MASK)
  leaf[index & MASK] = value
  return leaf === found ? self : (focus(self, leafNumber, leaf, edit) as Vector<A>)
}

export const isLogging = (): boolean => logDepth > 0

/** Runs `change`. If it throws, or gives what `isFailure`, every item that it set in place is first put back. */
export const undoable = <A>(change: () => A, isFailure: (outcome: A) => boolean): A => {
  const start = logLength
  let hasFailed = true
  logDepth++
  try {
    const outcome = change()
    hasFailed = isFailure(outcome)
    return outcome
  } finally {
    for (let i = logLength - 3; hasFailed && i >= start; i -= 3)
      (undoLog[i] as Chunk)[undoLog[i + 1] as number] = undoLog[i + 2]
    logDepth--
    while (logLength > start) undoLog[--logLength] = undefined
    if (start === 0 && undoLog.length > MAX_KEPT_LOG) undoLog.length = 0
  }
}

/** Copies nothing when the index is already empty. */
export const unset = <A>(self: Vector<A>, index: number, edit: number): Vector<A> =>
  get(self, index) === undefined ? self : set(self, index, undefined, edit)

/** The items at `picks`, moved to 0, 1, 2 and so on. */
export const pick = <A>(self: Vector<A>, picks: ReadonlyArray<number>, edit: number): Vector<A> => {
  let picked: Vector<A> = empty
  picks.forEach((from, to) => {
    const value = get(self, from)
    if (value !== undefined) picked = set(picked, to, value, edit)
  })
  return picked
}

const collect = (chunk: Chunk, shift: number, first: number, into: Array<number>, except: number): void => {
  for (let i = 0; i < WIDTH; i++) {
    const child = chunk[i] as Chunk | undefined
    if (child === undefined) continue
    if (shift > 0) collect(child, shift - BITS, first + (i << shift), into, except)
    else if (first + i !== except) into.push(first + i)
  }
}

/** Those that hold an item, ascending. It takes time in proportion to the leaves that ever held one. */
export const indexes = (self: Vector<unknown>): Array<number> => {
  const leafNumbers = [self.leafNumber]
  collect(self.root, self.shift, 0, leafNumbers, self.leafNumber)
  const held: Array<number> = []
  for (const leafNumber of leafNumbers.sort((a, b) => a - b)) {
    const leaf = leafOf(self, leafNumber)
    for (let i = 0; i < WIDTH; i++) if (leaf[i] !== undefined) held.push(leafNumber * WIDTH + i)
  }
  return held
}

/** `chunk`, as the first descendant of a root at `to`. */
const raised = (chunk: Chunk, from: number, to: number): Chunk =>
  from >= to ? chunk : raised([chunk], from + BITS, to)

const collectUnshared = (self: Chunk, that: Chunk, shift: number, first: number, into: Set<number>): void => {
  for (let i = 0; i < WIDTH; i++) {
    if (self[i] === that[i]) continue
    if (shift === 0) into.add(first + i)
    else
      collectUnshared(
        (self[i] ?? blank) as Chunk,
        (that[i] ?? blank) as Chunk,
        shift - BITS,
        first + (i << shift),
        into
      )
  }
}

const leafOf = (self: Vector<unknown>, leafNumber: number): ReadonlyArray<unknown> =>
  leafNumber === self.leafNumber ? self.leaf : leafInTree(self, leafNumber)

export type Pair = readonly [Vector<unknown>, Vector<unknown>]

/** The indexes at which some pair differs, ascending. Chunks that a pair shares are never looked into. */
export function* differences(pairs: ReadonlyArray<Pair>): Generator<number, void> {
  const unequal = pairs.filter(([self, that]) => self !== that)
  const leafNumbers = new Set<number>()
  for (const [self, that] of unequal) {
    const shift = Math.max(self.shift, that.shift)
    leafNumbers.add(self.leafNumber).add(that.leafNumber)
    collectUnshared(
      raised(self.root, self.shift, shift),
      raised(that.root, that.shift, shift),
      shift,
      0,
      leafNumbers
    )
  }
  for (const leafNumber of Int32Array.from(leafNumbers).sort()) {
    let mask = 0
    for (const [self, that] of unequal) {
      const these = leafOf(self, leafNumber)
      const those = leafOf(that, leafNumber)
      if (these !== those) for (let i = 0; i < WIDTH; i++) if (these[i] !== those[i]) mask |= 1 << i
    }
    for (let i = 0; i < WIDTH; i++) if (mask & (1 << i)) yield leafNumber * WIDTH + i
  }
}
