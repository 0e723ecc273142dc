/** Ids, lists and other text as they appear in messages: short, on one line, and safe to print. */

const MAX_ID_LENGTH = 120

// Terminals act on these, or reorder text around them.
const unprintable = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu

const escape = (character: string): string =>
  character < " "
    ? JSON.stringify(character).slice(1, -1)
    : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`

/** Writes each unprintable character as its JSON escape. Doing so twice changes nothing more. */
export const spellOut = (text: string): string => text.replace(unprintable, escape)

export const quote = (id: unknown): string => {
  const text = String(id)
  const clipped = text.length > MAX_ID_LENGTH ? `${text.slice(0, MAX_ID_LENGTH)}…` : text
  return spellOut(JSON.stringify(clipped))
}

export const list = <A>(
  items: ReadonlyArray<A>,
  show: (item: A) => string,
  separator: string,
  atMost: number
): string => {
  const shown = items.slice(0, atMost).map(show)
  if (items.length > atMost) shown.push(`… ${items.length - atMost} more`)
  return shown.join(separator)
}

const MAX_CAUSES = 4

const ownMessage = (error: unknown): string | undefined => {
  const message =
    typeof error === "string" ? error : (error as { readonly message?: unknown } | null)?.message
  return typeof message === "string" && message !== "" ? message : undefined
}

/** An error's message, and then those of its causes that add to it: a wrapper's own often says nothing. */
export const messageOf = (error: unknown): string | undefined => {
  let text = ownMessage(error)
  for (let depth = 0, inner = error; text !== undefined && depth < MAX_CAUSES; depth++) {
    inner = (inner as { readonly cause?: unknown } | null | undefined)?.cause
    const more = ownMessage(inner)
    if (more !== undefined && !text.includes(more.slice(0, MAX_ID_LENGTH))) text += `: ${more}`
  }
  return text
}
