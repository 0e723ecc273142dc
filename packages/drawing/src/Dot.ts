/** A figure in Graphviz's DOT language. */
import { type Arrow, type Box, colours, FAULT_COLOUR, type Figure, TEXT_COLOUR } from "./Figure.js"
import { label } from "./Text.js"

// Graphviz reads backslash escapes such as \N, and HTML entities, even in a quoted string.
const quote = (id: string): string =>
  `"${label(id).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;").replaceAll("\n", "\\n")}"`

const box = ({ id, look }: Box, index: number): string => {
  const { fill, stroke } = colours[look]
  const dashes = look === "MISSING" ? ', style="rounded,filled,dashed"' : ""
  return `  n${index} [label=${quote(id)}, tooltip="${look}", fillcolor="${fill}", color="${stroke}"${dashes}]`
}

const arrow = ({ from, to, isAfter, isOnCycle }: Arrow): string =>
  `  n${from} -> n${to}${isAfter ? " [style=dashed]" : ""}${isOnCycle ? ` [color="${FAULT_COLOUR}", penwidth=2]` : ""}`

export const dot = ({ boxes, arrows }: Figure): string =>
  [
    "digraph {",
    "  rankdir=LR",
    `  node [shape=box, style="rounded,filled", fontname="Helvetica", fontcolor="${TEXT_COLOUR}"]`,
    '  edge [color="#59636e"]',
    ...boxes.map(box),
    ...arrows.map(arrow),
    "}\n"
  ].join("\n")
