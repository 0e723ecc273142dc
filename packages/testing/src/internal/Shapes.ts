/** The shapes of generated graphs. Each gives a node's deps as indexes below its own, so none has a cycle. */

/** How the `deps` of a graph run. */
export type Shape =
  "random" | "chain" | "tree" | "layered" | "diamonds" | "fanOut" | "fanIn" | "dense" | "independent"

/** `index` is at least 1. `choices` are arbitrary numbers from 0 up. */
type Wiring = (index: number, count: number, choices: ReadonlyArray<number>) => Array<number>

const DENSE_REACH = 16

const range = (from: number, to: number): Array<number> =>
  Array.from({ length: to - from }, (_, i) => from + i)

export const wirings: Readonly<Record<Shape, Wiring>> = {
  random: (index, _, choices) => choices.map((choice) => index - 1 - (choice % index)),
  chain: (index) => [index - 1],
  tree: (index, _, [choice = 0]) => [choice % index],
  layered: (index, count, choices) => {
    const width = Math.ceil(Math.sqrt(count))
    const layerAbove = index - (index % width) - width
    return layerAbove < 0 ? [] : [index, ...choices].map((choice) => layerAbove + (choice % width))
  },
  diamonds: (index) => (index % 3 === 0 ? [index - 2, index - 1] : [index - (index % 3)]),
  fanOut: () => [0],
  fanIn: (index, count) => (index === count - 1 ? range(0, index) : []),
  dense: (index) => range(Math.max(0, index - DENSE_REACH), index),
  independent: () => []
}
