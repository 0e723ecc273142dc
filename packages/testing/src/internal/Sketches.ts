/**
 * Nodes before they have a graph. A sketch names other nodes by number, and any number fits any graph, so
 * fast-check can drop or shrink one sketch without spoiling the rest.
 */
import * as FastCheck from "@topoqueue/compat/FastCheck"
import type { Resources } from "@topoqueue/core/graph/Node"
import * as Node from "@topoqueue/runtime/Node"

/** What generated nodes may have. */
export interface NodeOptions<P> {
  /** Whether nodes have `after` edges. Default: `true`. */
  readonly after?: boolean | undefined
  /** The pools that nodes ask for, never beyond their capacity. Default: none. */
  readonly resources?: Resources | undefined
  /** Default: `undefined`. */
  readonly payload?: FastCheck.Arbitrary<P> | undefined
}

export interface Sketch<P> {
  readonly deps: ReadonlyArray<number>
  readonly after: ReadonlyArray<number>
  readonly priority: number
  readonly maxRetries: number
  readonly cost: number
  readonly resources: Resources
  readonly fingerprint: string | undefined
  readonly payload: P
  /** Nodes are listed by this, so that some come before their deps. */
  readonly place: number
}

/** Gives `plain` about `odds` times for each of `rare`, and shrinks to it. */
export const mostly = <const A, B>(
  plain: A,
  rare: FastCheck.Arbitrary<B>,
  odds: number
): FastCheck.Arbitrary<A | B> =>
  FastCheck.oneof(
    { withCrossShrink: true },
    { arbitrary: FastCheck.constant(plain), weight: odds },
    { arbitrary: rare, weight: 1 }
  )

/** Often small, so that operations meet on the same few nodes of a large graph. */
export const position = (): FastCheck.Arbitrary<number> =>
  FastCheck.oneof({ withCrossShrink: true }, FastCheck.nat(7), FastCheck.nat(9999))

/** Picks among the items before `end`, counting back from the last of them and wrapping round. */
export const pickAll = <A>(
  items: ReadonlyArray<A>,
  positions: ReadonlyArray<number>,
  end = items.length
): Array<A> => (end === 0 ? [] : positions.map((position) => items[end - 1 - (position % end)]!))

const hash = (id: string, seed: number): number => {
  let mixed = Math.imul(seed + 1, 0x9e3779b1)
  for (let i = 0; i < id.length; i++) mixed = Math.imul(mixed ^ (mixed >>> 15) ^ id.charCodeAt(i), 0x85ebca6b)
  return mixed
}

/** Picks by the ids' hashes, so that shrinking away any other node leaves the choice as it was. */
export const pick = <A extends { readonly id: string }>(items: ReadonlyArray<A>, position: number): A =>
  items.reduce((best, item) => (hash(item.id, position) > hash(best.id, position) ? item : best))

const QUARTERS = 4

const needs = (pools: Resources): FastCheck.Arbitrary<Resources> => {
  const each = Object.entries(pools).map(([name, capacity]) =>
    FastCheck.nat(QUARTERS).map(
      (quarters) => [name, capacity === Infinity ? quarters : (capacity / QUARTERS) * quarters] as const
    )
  )
  if (each.length === 0) return FastCheck.constant({})
  return FastCheck.array(FastCheck.oneof(...each), { maxLength: 3 }).map(Object.fromEntries)
}

export const sketch = <P>(options: NodeOptions<P>): FastCheck.Arbitrary<Sketch<P>> =>
  FastCheck.record(
    {
      deps: FastCheck.array(position(), { maxLength: 3 }),
      after:
        options.after === false
          ? FastCheck.constant([])
          : mostly([], FastCheck.array(position(), { minLength: 1, maxLength: 2 }), 3),
      priority: mostly(0, FastCheck.integer({ min: -2, max: 2 }), 1),
      maxRetries: FastCheck.nat(2),
      cost: mostly(1, FastCheck.constantFrom(0, 0.5, 2, 3, 10), 1),
      resources: needs(options.resources ?? {}),
      fingerprint: mostly(undefined, FastCheck.constantFrom("v1", "v2"), 2),
      payload: options.payload ?? FastCheck.constant(undefined as P),
      place: mostly(0, FastCheck.integer({ min: -3, max: 3 }), 3)
    },
    { noNullPrototype: true }
  )

export const toNode = <P>(
  id: string,
  sketch: Sketch<P>,
  deps: ReadonlyArray<string>,
  after: ReadonlyArray<string>
): Node.Node<P> => Node.make(id, { ...sketch, deps, after })

/** `nodes[i]` must be the node of `sketches[i]`. */
export const inPlace = <P>(
  nodes: ReadonlyArray<Node.Node<P>>,
  sketches: ReadonlyArray<Sketch<P>>
): Array<Node.Node<P>> =>
  [...nodes.keys()].sort((a, b) => sketches[a]!.place - sketches[b]!.place).map((i) => nodes[i]!)
