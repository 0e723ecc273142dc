/**
 * A persistent weight-biased leftist heap. Its bounds are worst-case rather than amortised, so they
 * hold however often an old version is reused.
 */

export type Heap<A> = Branch<A> | undefined

interface Branch<A> {
  readonly top: A
  readonly size: number
  readonly left: Heap<A>
  readonly right: Heap<A>
}

export type Order<A> = (a: A, b: A) => number

export const size = <A>(self: Heap<A>): number => (self === undefined ? 0 : self.size)

const branch = <A>(top: A, left: Heap<A>, right: Heap<A>): Branch<A> => ({
  top,
  size: size(left) + size(right) + 1,
  left,
  right
})

/** Recurses only down the right spines, which are at most log2(size) long. */
const merge = <A>(a: Heap<A>, b: Heap<A>, order: Order<A>): Heap<A> => {
  if (a === undefined) return b
  if (b === undefined) return a
  const first = order(a.top, b.top) <= 0 ? a : b
  const rest = merge(first.right, first === a ? b : a, order)
  return size(first.left) >= size(rest)
    ? branch(first.top, first.left, rest)
    : branch(first.top, rest, first.left)
}

/** Sorts `items` in place and adds them as one chain, from which each pop takes constant time. */
export const pushAll = <A>(self: Heap<A>, items: Array<A>, order: Order<A>): Heap<A> => {
  if (items.length > 1) items.sort(order)
  let chain: Heap<A> = undefined
  for (let i = items.length - 1; i >= 0; i--) chain = branch(items[i]!, chain, undefined)
  return merge(self, chain, order)
}

export const pop = <A>(self: Heap<A>, order: Order<A>): Heap<A> => self && merge(self.left, self.right, order)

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
