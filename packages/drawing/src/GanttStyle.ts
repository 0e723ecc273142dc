/** The Gantt chart's style sheet. */
import type { Kind } from "./Bars.js"

/** Every rule is under this class, since a style sheet in an inline SVG applies to the whole page. */
export const ROOT_CLASS = "topoqueue-gantt"

type Theme = Readonly<
  Record<Exclude<Kind, "waiting"> | "page" | "lane" | "grid" | "ink" | "note" | "name", string>
>

const light: Theme = {
  page: "#ffffff",
  lane: "#f3f5f8",
  grid: "#d1d9e0",
  ink: "#1f2328",
  note: "#59636e",
  name: "#14181d",
  done: "#a5cdf5",
  running: "#8fdcae",
  stopped: "#bcc3cc",
  critical: "#fbb13c",
  retried: "#f9b9d0",
  failed: "#f0605d"
}

// The bars stay light enough for dark names.
const dark: Partial<Theme> = {
  page: "#0d1117",
  lane: "#171d26",
  grid: "#343b45",
  ink: "#f0f6fc",
  note: "#a2aab5",
  done: "#6a9fd4",
  running: "#62bd89",
  stopped: "#8b949e"
}

/** On light and dark pages alike. */
const WAITING = "#d5c8f0"

const rules = (theme: Partial<Theme>): string =>
  Object.entries(theme)
    .map(([name, colour]) => `.${ROOT_CLASS} .tq-${name}{fill:${colour}}`)
    .join("")

export const styleSheet = (hasWaits: boolean): string =>
  [
    `.${ROOT_CLASS}{font-family:ui-monospace,SFMono-Regular,Menlo,Consolas,"DejaVu Sans Mono",monospace}`,
    `.${ROOT_CLASS} .tq-name{pointer-events:none}`,
    rules(light),
    ...(hasWaits ? [`.${ROOT_CLASS} .tq-waiting{fill:${WAITING}}`] : []),
    `@media (prefers-color-scheme:dark){${rules(dark)}}`
  ].join("\n")
