/** SVG elements, and text cut to fit where nothing can measure it. */

export const escapeXml = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")

/** The attributes are ours and are not escaped; `content` is markup. */
export const element = (
  name: string,
  attributes: Readonly<Record<string, string | number>>,
  content?: string
): string => {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? Math.round(value * 10) / 10 : value}"`
  )
  return `<${name}${pairs.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`
}

/** The width of a column of monospaced text, as a share of the font's size. */
export const COLUMN = 0.61

// From Hangul on, scripts and emoji may be twice as wide. A generous guess only cuts a label early.
const columnsOf = (character: string): number => (character >= "\u1100" && character !== "…" ? 2 : 1)

export const columns = (text: string): number =>
  Array.from(text).reduce((sum, one) => sum + columnsOf(one), 0)

export const clip = (text: string, room: number): string => {
  if (columns(text) <= room) return text
  let kept = ""
  let used = 1
  for (const character of text) {
    used += columnsOf(character)
    if (used > room) break
    kept += character
  }
  return `${kept}…`
}

// The first part of a path or a dotted name, unless all that follows is as short as a file's extension.
const qualifier = /^…?[^/.]*[/.](?=.{6})/u

/** Ids that share a long prefix differ after it, so qualifiers go before the name itself is cut. */
export const shorten = (id: string, room: number): string => {
  let text = id
  while (columns(text) > room && qualifier.test(text)) text = text.replace(qualifier, "…")
  return clip(columns(text) > room ? text.replace(/^…/, "") : text, room)
}
