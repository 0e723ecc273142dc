/** The names of columns and fields, as people type them. */
import { distance } from "fastest-levenshtein"

/** `Max Retries`, `max_retries` and `maxRetries` are one name. */
export const simplify = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "")

const sorted = (name: string): string => [...name].sort().join("")

/** Whether a slip of the fingers would turn one simplified name into the other. */
export const isTypoOf = (typed: string, meant: string): boolean => {
  if (meant.length < 6 || typed === meant) return false
  const edits = distance(typed, meant)
  return edits === 1 || (edits === 2 && (meant.length > 8 || sorted(typed) === sorted(meant)))
}
