/** A user's failure, as messages and logs show it. */
import { combineCauses } from "@topoqueue/compat/Callers"
import { hasFails } from "@topoqueue/compat/Effects"
import { describeCauseWith } from "@topoqueue/core/Messages"
import { spellOut } from "@topoqueue/core/Wording"
import * as Cause from "effect/Cause"
import * as Inspectable from "effect/Inspectable"

/** A user's failure in one line. Effect shows one that has no message, since it knows what a log must redact. */
export const describeCause = (cause: unknown): string =>
  describeCauseWith(cause, (value) => Inspectable.toStringUnknown(value, 0))

const headOf = ({ name, message }: Error): string => `${name}: ${message}`

/** The lines below the message. Effect repeats the message's later lines if the error was renamed after it was made. */
const framesOf = (error: Error): Array<string> => {
  const head = headOf(error)
  const below = (error.stack ?? "").slice(head.length)
  const laterLines = head.replace(/^[^\n]*/, "")
  return (below.startsWith(laterLines) ? below.slice(laterLines.length) : below).split("\n").slice(1)
}

const isPrintable = (error: Error): boolean =>
  [headOf(error), ...framesOf(error)].every((line) => spellOut(line) === line) &&
  (!(error.cause instanceof Error) || isPrintable(error.cause))

const toPrintable = (error: Error): Error => {
  // The frames already show the span, and Effect 3 would add it again.
  const { span: _span, ...fields }: Error & { readonly span?: unknown } = error
  return Object.assign(new Error(), fields, {
    name: spellOut(error.name),
    message: spellOut(error.message),
    stack: [headOf(error), ...framesOf(error)].map(spellOut).join("\n"),
    cause: error.cause instanceof Error ? toPrintable(error.cause) : undefined
  })
}

/**
 * What to give a logger, which prints an error's text raw. That is the cause itself, unless some of its text must be
 * spelt out: then its errors are copies, with the same fields and stack.
 */
export const loggable = (cause: Cause.Cause<unknown>): Cause.Cause<unknown> => {
  const toCause: (error: unknown) => Cause.Cause<unknown> = hasFails(cause) ? Cause.fail : Cause.die
  try {
    const errors = Cause.prettyErrors(cause)
    if (errors.every(isPrintable)) return cause
    return combineCauses(errors.map((error) => toCause(toPrintable(error))))
  } catch {
    // A getter of the user's threw.
    return toCause(describeCause(Cause.squash(cause)))
  }
}
