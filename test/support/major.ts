import * as Effect from "effect/Effect"

/** The major of Effect that this run of the tests is on. */
export const major = "forkChild" in Effect ? 4 : 3
