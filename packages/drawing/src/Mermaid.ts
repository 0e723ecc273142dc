/** A figure as a Mermaid flowchart. */
import { type Arrow, type Box, colours, FAULT_COLOUR, type Figure, type Look, TEXT_COLOUR } from "./Figure.js"
import { label } from "./Text.js"

// Even in quotes Mermaid finds Markdown, HTML, maths, icons and directives. So all white space and ASCII
// punctuation becomes entity codes, but for a lone separator inside a name, which keeps the source readable.
const special = /(?<![a-z\d])[ ./_-]|[ ./_-](?![a-z\d])|(?![ ./_-])[\s!-/:-@[-`{-~]/gi

// Two such separators do mean something: `direction TB` is a statement anywhere, and `www.` starts a link.
const keywordEnd = /(?<=direction) |(?<=www)\./gi

// Mermaid looks for these after it has decoded the entities, so only an invisible tag inside them helps:
// `$$` for maths, `\n`, `fa:fa-` for an icon, and its own stand-ins for `&` and `;`.
const insideMarker = /(?<=\$)(?=\$)|(?<=\\)(?=n)|(?<=:)(?=fa-)|(?<=\ufb02)(?=°)|(?<=¶)(?=ß)/

const entity = (character: string): string => (character === "\n" ? "<br>" : `#${character.charCodeAt(0)};`)

const quote = (id: string): string => {
  const text = label(id)
    .split(insideMarker)
    .map((piece) => piece.replace(special, entity).replace(keywordEnd, entity))
    .join("<wbr>")
  // An empty string is a syntax error; a blank one is trimmed to nothing.
  return `"${text || " "}"`
}

const box = ({ id, look }: Box, index: number): string => `  n${index}[${quote(id)}]:::${look}`

const arrow = ({ from, to, isAfter }: Arrow): string => `  n${from} ${isAfter ? "-.->" : "-->"} n${to}`

const style = (look: Look): string => {
  const { fill, stroke } = colours[look]
  const dashes = look === "MISSING" ? ",stroke-dasharray:4 3" : ""
  return `  classDef ${look} fill:${fill},stroke:${stroke},color:${TEXT_COLOUR}${dashes}`
}

export const mermaid = ({ boxes, arrows }: Figure): string => {
  const onCycles = arrows.flatMap(({ isOnCycle }, index) => (isOnCycle ? [index] : []))
  return [
    "flowchart LR",
    ...boxes.map(box),
    ...arrows.map(arrow),
    ...(onCycles.length > 0
      ? [`  linkStyle ${onCycles.join(",")} stroke:${FAULT_COLOUR},stroke-width:2px`]
      : []),
    ...Array.from(new Set(boxes.map(({ look }) => look)), style),
    ""
  ].join("\n")
}
