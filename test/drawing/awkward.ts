import { FastCheck } from "effect"
import { DAGData, Node } from "topoqueue"

const punctuation = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"]

/** Ids that a picture must show just as they are. */
// prettier-ignore
const verbatim = [
  "", " ", "  two  spaces ", "no\u00a0break", "two\nlines", "build/main.o", "snake_case_name", "10", "n0", "__proto__",
  "constructor", "end", "graph", "digraph", "subgraph x", "node", "DONE", "direction TB", "click n0 call alert()",
  "style n0 fill:#f00;", "classDef x fill:#f00;", "accTitle: x", "a --> b", "a -> b", "a:::b", "---", "n0@{ shape: circle }",
  'say "hi"', '"]; n1["x', "[a](b){c}", "<b>bold</b>", "<br>", "<img src=x onerror=alert(1)>", "<script>alert(1)</script>",
  "]]>", "<!-- x -->", "&amp;", "&lt;", "&#65;", "#quot;", "#35;", "`code`", "`**md**`", "**bold**", "_it_", "~~no~~",
  "# title", "1. item", "- item", "[link](a.html)", "www.example.com", "a@example.com", "https://example.com/a",
  "C:\\new\\table", "ends\\", '\\"', "\\N\\G\\l\\n", "%% comment", "%%{init: {'theme':'dark'}}%%", "$$x^2$$", "$&",
  "fa:fa-car", "\ufb02°lt¶ß", "\ufb02°°60¶ß", "/* c */", "// c", "日本語", "שלום", "👩‍👩‍👧", "é", ...punctuation
]

/** Each id, and the text that stands for it. */
export const awkward: Array<[id: string, shown: string]> = [
  ...verbatim.map((id): [string, string] => [id, id]),
  ["nul\0", "nul\\u0000"],
  ["\x1b[31mred", "\\u001b[31mred"],
  ["a\tb\r\nc", "a\\u0009b\\u000d\nc"],
  ["\x7f\x85", "\\u007f\\u0085"],
  ["\u202eexe.txt\u2028", "\\u202eexe.txt\\u2028"],
  ["\ud800 \udfff", "\\ud800 \\udfff"],
  ["\uffff\u{10ffff}", "\\uffff\\u{10ffff}"],
  [`a${"x".repeat(100_000)}z`, `a${"x".repeat(99)}…${"x".repeat(99)}z`],
  ["😀".repeat(200), "😀".repeat(200)],
  [`a${"😀".repeat(300)}`, `a${"😀".repeat(99)}…${"😀".repeat(100)}`]
]

/** Awkward ids run together, as one piece of syntax can change the meaning of the next. */
export const mixed = [
  ...new Set(
    FastCheck.sample(FastCheck.array(FastCheck.constantFrom(...verbatim), { minLength: 2, maxLength: 4 }), {
      seed: 1,
      numRuns: 150
    }).map((pieces) => pieces.join(""))
  )
].map((id): [string, string] => [id, id])

/** A line break is a tag, and Mermaid takes another way through a label that has one. */
export const onTwoLines = verbatim.map((id): [string, string] => [`x\n${id}`, `x\n${id}`])

export const chainOf = (cases: Array<[string, string]>) =>
  DAGData.make(cases.map(([id], i) => Node.make(id, { deps: i === 0 ? [] : [cases[i - 1][0]] })))

/** A cycle, a self loop, a missing dependency, a repeated id and an `after` edge. */
export const broken = DAGData.make([
  Node.make("a", { deps: ["b"] }),
  Node.make("b", { deps: ["a", "gone"] }),
  Node.make("self", { deps: ["self"] }),
  Node.make("report", { after: ["a"] }),
  Node.make("report", { deps: ["self"] })
])
