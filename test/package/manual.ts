/** The programs in the manual. A `text` block straight after one is exactly what it prints. */
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { forMajor, type Major, root } from "./support.js"

const docs = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
  .map((name) => `docs/${name.replaceAll("\\", "/")}`)
  .sort()

export const pages = ["README.md", "CONTRIBUTING.md", ...docs]
  .filter((page) => page.endsWith(".md"))
  .map((page) => ({ page, text: readFileSync(join(root, page), "utf8").replaceAll("\r\n", "\n") }))

const codeBlocks = pages.flatMap(({ page, text }) =>
  Array.from(
    text.matchAll(/^```(?:ts|typescript|js)\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms),
    ([, code, output], i) => ({ page, name: `${page.replace(/\W+/g, "-")}-${i + 1}`, code: code!, output })
  )
)

/** Those that do not say, in their first line, that they are for the other major. */
export const codeBlocksFor = (major: Major) =>
  codeBlocks
    .filter(({ code }) => Number(/^\/\/ For Effect ([34])\b/.exec(code)?.[1] ?? major) === major)
    .map((block) => ({ ...block, code: forMajor(major, block.code) }))

export const readmePrograms = (major: Major) => {
  const [jobs, queue] = codeBlocksFor(major)
  return { jobs: jobs!, queue: queue! }
}

/** The arguments of each `npm install`, in a block or in a sentence. */
export const installCommands = pages.flatMap(({ text }) =>
  Array.from(text.matchAll(/(?:^|`)npm install ([^`#\n]+)/gm), ([, args]) => args!.trim())
)
