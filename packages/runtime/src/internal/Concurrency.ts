import { spellOut } from "@topoqueue/core/Wording"

/** How many tasks may run at once. */
export type Concurrency = number | "unbounded"

/** Throws on a limit under which nothing could ever run: that is a mistake in the program, not a failure. */
export const toLimit = (concurrency: Concurrency = 1): number => {
  if (concurrency === "unbounded" || concurrency === Infinity) return Infinity
  if (Number.isInteger(concurrency) && concurrency >= 1) return concurrency
  throw new RangeError(
    `concurrency must be a whole number from 1 up or "unbounded", and is ${spellOut(String(concurrency))}`
  )
}
