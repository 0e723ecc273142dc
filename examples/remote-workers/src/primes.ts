/** The work: count the primes below a million, in ranges, and add up the counts. */
import { Effect, Schema } from "effect"
import { remote } from "./remote.js"

const isPrime = (n: number): boolean => {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false
  return n >= 2
}

/** Stands for slow work that never yields, and leaves you time to kill a process. */
const block = () =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(process.env.PAUSE_MS ?? 1000))

const Range = Schema.Struct({ from: Schema.Int, to: Schema.Int })

export const countPrimes = remote("count", { input: Range, result: Schema.Int }, ({ from, to }) =>
  Effect.sync(() => {
    block()
    let count = 0
    for (let n = from; n < to; n++) if (isPrime(n)) count++
    return count
  })
)

export const sum = remote("sum", { input: Schema.Array(Schema.Int), result: Schema.Int }, (counts) =>
  Effect.succeed(counts.reduce((a, b) => a + b, 0))
)
