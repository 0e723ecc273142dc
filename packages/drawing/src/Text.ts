/** Ids as they appear in pictures. */

const MAX_LABEL_LENGTH = 200

// XML cannot hold most of these, and the rest would hide or reorder the text around them.
const unprintable = /(?!\n)[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\u2028-\u202e\u2066-\u2069\ufeff]/gu

const escape = (character: string): string => {
  const hex = character.codePointAt(0)!.toString(16)
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`
}

/** Spells out what cannot be shown. Line feeds stay. */
export const printable = (text: string): string => text.replace(unprintable, escape)

/** Printable, and short enough for any renderer. Long ids tend to differ at an end, so the middle goes. */
export const label = (id: string): string => {
  if (id.length <= MAX_LABEL_LENGTH) return printable(id)
  const characters = Array.from(id)
  if (characters.length > MAX_LABEL_LENGTH)
    characters.splice(MAX_LABEL_LENGTH / 2, characters.length - MAX_LABEL_LENGTH, "…")
  return printable(characters.join(""))
}

/** For places that have one line, and where no text at all would look like a fault. */
export const oneLine = (text: string): string => (text === "" ? '""' : text.replaceAll("\n", "\\n"))
