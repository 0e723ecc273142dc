import * as Data from "effect/Data"

/** An option or a file that the user has to put right. The message is all that they see of it. */
export class BadInput extends Data.TaggedError("BadInput")<{ readonly message: string }> {}

/** What the system said, as in "no such file or directory", without the name of the call that failed. */
const reasonOf = (error: Error): string => /\bE[A-Z]+: ([a-z][^,]+)/.exec(error.message)?.[1] ?? error.message

/** For `mapError`: `cannot("write out.svg")`. */
export const cannot =
  (action: string) =>
  (error: Error): BadInput =>
    new BadInput({ message: `cannot ${action}: ${reasonOf(error)}` })
