/** Text from a graph or a command, made short and safe for a terminal. */
import { stripVTControlCharacters } from "node:util"
import stringWidth from "string-width"

// Besides the control characters, those that break a line or reorder the text around them.
const unprintable = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu

const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`

/** Spells out each character that a terminal would act on. */
export const printable = (text: string): string => text.replace(unprintable, escape)

/** A line of a command's output: its colours and cursor movements are dropped, and its tabs kept. */
export const printableOutput = (line: string): string =>
  stripVTControlCharacters(line).split("\t").map(printable).join("\t")

export const clip = (text: string): string => (text.length > 120 ? `${text.slice(0, 120)}…` : text)

/** A value as it is cited in a message. */
export const quote = (text: string): string => printable(JSON.stringify(clip(text)))

/** An id as it labels a line. It is quoted only if it would be hard to see otherwise. */
export const label = (id: string): string => (id === "" || id !== id.trim() ? quote(id) : printable(id))

const takeColumns = (characters: ReadonlyArray<string>, columns: number): Array<string> => {
  let width = 0
  const end = characters.findIndex((character) => (width += stringWidth(character)) > columns)
  return characters.slice(0, end < 0 ? undefined : end)
}

/** Cuts printable text down to a number of terminal columns, of which `ending` go to the end of the text. */
export const fit = (text: string, columns: number, ending = 0): string => {
  if (stringWidth(text) <= columns) return text
  const characters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)
  const head = takeColumns(characters, columns - ending - 1)
  const tail = takeColumns(characters.reverse(), ending).reverse()
  return `${head.join("")}…${tail.join("")}`
}

/** The first few of `items`, and how many more there are. */
export const firstFew = <A>(
  items: ReadonlyArray<A>,
  atMost: number,
  show: (item: A, index: number) => string
): Array<string> =>
  items.length <= atMost
    ? items.map(show)
    : [...items.slice(0, atMost).map(show), `… and ${items.length - atMost} more`]

export const count = (amount: number, one: string, many = `${one}s`): string =>
  `${amount} ${amount === 1 ? one : many}`

export const duration = (seconds: number): string => {
  if (seconds < 59.95) return `${seconds.toFixed(seconds < 0.995 ? 2 : 1)}s`
  const whole = Math.round(seconds)
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60]
  return `${hours > 0 ? `${hours}h ` : ""}${minutes}m ${whole % 60}s`
}
