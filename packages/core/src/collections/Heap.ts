/**
 * A persistent weight-biased leftist heap. Its bounds are worst-case rather than amortised, so they
 * hold however often an old version is reused.
 */

export type Heap<A> = Branch<A> | undefined

/**
 * A class, because V8 learns from a first large batch that an object literal's objects live long, and then
 * makes every later, short-lived one in the old generation.
 */
class Branch<A> {
  constructor(
    readonly top: A,
    public size: number,
    public left: Heap<A>,
    public right: Heap<A>,
    /** As in a vector, the edit that made a branch may change it in place. */
    readonly edit: number | undefined
  ) {}
}

export type Order<A> = (a: A, b: A) => number

export const size = <A>(self: Heap<A>): number => (self === undefined ? 0 : self.size)

/** Recurses only down the right spines, which are at most log2(size) long. */
const merge = <A>(a: Heap<A>, b: Heap<A>, order: Order<A>, edit: number | undefined): Heap<A> => {
  if (a === undefined) return b
  if (b === undefined) return a
  const first = order(a.top, b.top) <= 0 ? a : b
  const { left } = first
  const merged =
    edit !== undefined && first.edit === edit ? first : new Branch(first.top, 0, left, undefined, edit)
  merged.size = a.size + b.size
  const rest = merge(first.right, first === a ? b : a, order, edit)
  merged.left = size(left) >= size(rest) ? left : rest
  merged.right = merged.left === left ? rest : left
  return merged
}

/** Adding this many one at a time is quicker than setting up a sort. */
const FEW = 4

/** Many `items` are sorted in place and added as one chain, from which each pop takes constant time. */
export const pushAll = <A>(self: Heap<A>, items: Array<A>, order: Order<A>, edit?: number): Heap<A> => {
  if (items.length <= FEW) {
    let heap = self
    for (let i = 0; i < items.length; i++)
      heap = merge(heap, new Branch<A>(items[i]!, 1, undefined, undefined, edit), order, edit)
    return heap
  }
  items.sort(order)
  let chain: Heap<A> = undefined
  for (let i = items.length - 1; i >= 0; i--)
    chain = new Branch<A>(items[i]!, items.length - i, chain, undefined, edit)
  return merge(self, chain, order, edit)
}

export const pop = <A>(self: Heap<A>, order: Order<A>, edit?: number): Heap<A> =>
  self && merge(self.left, self.right, order, edit)

/** In no particular order. */
export const toArray = <A>(self: Heap<A>): Array<A> => {
  const items: Array<A> = []
  const unvisited = self === undefined ? [] : [self]
  for (let heap = unvisited.pop(); heap !== undefined; heap = unvisited.pop()) {
    items.push(heap.top)
    if (heap.left !== undefined) unvisited.push(heap.left)
    if (heap.right !== undefined) unvisited.push(heap.right)
  }
  return items
}

/**
 * Items are deleted by going stale where they lie. This makes the top a live one, and rebuilds the heap
 * once it is more than twice `liveAtMost`, so stale items never pile up.
 */
export const prune = <A, Context>(
  self: Heap<A>,
  order: Order<A>,
  liveAtMost: number,
  context: Context,
  isLive: (context: Context, item: A) => boolean
): Heap<A> => {
  if (size(self) > 2 * liveAtMost) return rebuilt(self, order, context, isLive)
  let heap = self
  while (heap !== undefined && !isLive(context, heap.top)) heap = pop(heap, order)
  return heap
}

const rebuilt = <A, Context>(
  self: Heap<A>,
  order: Order<A>,
  context: Context,
  isLive: (context: Context, item: A) => boolean
): Heap<A> =>
  pushAll(
    undefined,
    toArray(self).filter((item) => isLive(context, item)),
    order
  )
