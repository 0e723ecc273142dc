/** The work: count the primes below a million, in ranges, and add up the counts. */
import { DAGData, Node } from "topoqueue"

export type Step =
  { readonly kind: "count"; readonly from: number; readonly to: number } | { readonly kind: "sum" }

const RANGE = 125_000

// A worker that dies costs its task one attempt.
const step = (id: string, payload: Step, deps: ReadonlyArray<string> = []): Node.Node<Step> =>
  Node.make(id, { payload, deps, maxRetries: 3 })

const counts = Array.from({ length: 8 }, (_, i) =>
  step(`count-${i}`, { kind: "count", from: i * RANGE, to: (i + 1) * RANGE })
)
const countIds = counts.map((node) => node.id)

export const graph = DAGData.make([...counts, step("total", { kind: "sum" }, countIds)])

const isPrime = (n: number): boolean => {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false
  return n >= 2
}

export const compute = (step: Step, inputs: ReadonlyArray<number>): number => {
  if (step.kind === "sum") return inputs.reduce((sum, count) => sum + count, 0)
  let count = 0
  for (let n = step.from; n < step.to; n++) if (isPrime(n)) count++
  return count
}
