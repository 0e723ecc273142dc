/** What a site is made of: the steps, what each needs, and what each gives. */
import { createHash } from "node:crypto"
import { marked } from "marked"
import { DAGData, Node } from "topoqueue"

export interface Sources {
  readonly layout: string
  /** Markdown, by the name of the page. */
  readonly pages: ReadonlyMap<string, string>
}

export interface Step {
  /** Gets the results of the step's deps, in their order. */
  readonly make: (inputs: ReadonlyArray<string>) => string
  /** The file that the result is written to, if any. */
  readonly output?: string
}

export const hash = (text: string): string => createHash("sha256").update(text).digest("hex")

/** A step that is made from a file. A merge reruns it when the hash of that file has changed. */
const fromSource = (id: string, text: string, make: (text: string) => string): Node.Node<Step> =>
  Node.make(id, { fingerprint: hash(text), payload: { make: () => make(text) } })

const fromSteps = (id: string, deps: ReadonlyArray<string>, payload: Step): Node.Node<Step> =>
  Node.make(id, { deps, payload })

const titleOf = (html: string): string => {
  const heading = /<h1>(.*?)<\/h1>/s.exec(html)?.[1]
  if (heading === undefined) throw new Error("the page has no # heading")
  return heading.replace(/<[^>]*>/g, "")
}

const fill = (layout: string, fields: { readonly title: string; readonly body: string }): string =>
  layout.replace(/{{(title|body)}}/g, (_, name: "title" | "body") => fields[name])

const stepsOfPage = (name: string, markdown: string): Array<Node.Node<Step>> => [
  fromSource(`html:${name}`, markdown, (text) => marked(text, { async: false })),
  fromSteps(`title:${name}`, [`html:${name}`], { make: ([html]) => titleOf(html!) }),
  fromSteps(`page:${name}`, ["layout", `title:${name}`, `html:${name}`], {
    output: `${name}.html`,
    make: ([layout, title, body]) => fill(layout!, { title: title!, body: body! })
  })
]

/** It needs only the titles, so an edit to the body of a page stops short of it. */
const index = (names: ReadonlyArray<string>): Node.Node<Step> =>
  fromSteps("index", ["layout", ...names.map((name) => `title:${name}`)], {
    output: "index.html",
    make: ([layout, ...titles]) => {
      const links = names.map(
        (name, i) => `<li><a href="${encodeURIComponent(name)}.html">${titles[i]}</a></li>`
      )
      return fill(layout!, { title: "Index", body: `<ul>${links.join("")}</ul>` })
    }
  })

/** A page named `index` takes the place of the list of pages. */
export const plan = ({ layout, pages }: Sources): DAGData.DAGData<Step> =>
  DAGData.make([
    fromSource("layout", layout, (text) => text),
    ...Array.from(pages).flatMap(([name, markdown]) => stepsOfPage(name, markdown)),
    ...(pages.has("index") ? [] : [index([...pages.keys()])])
  ])
