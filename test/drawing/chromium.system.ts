import { existsSync } from "node:fs"
import { createRequire } from "node:module"
import { delimiter, join } from "node:path"
import { Either } from "effect"
import { type Browser, chromium } from "playwright-core"
import { DAGData, Diagram, Node, Simulation, Timeline } from "topoqueue"
import { afterAll, beforeAll, expect, it } from "vitest"
import { awkward, chainOf, mixed, onTwoLines } from "./awkward.js"

let browser: Browser

beforeAll(async () => {
  const executablePath = process.env
    .PATH!.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync)
  if (executablePath === undefined) throw new Error("These tests need chromium on PATH")
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] })
})

afterAll(() => browser?.close())

it.each([
  ["awkward ids", awkward],
  ["awkward ids on a second line", onTwoLines],
  ["mixtures of them", mixed]
])("Mermaid renders %s as plain text", async (_, cases) => {
  const page = await browser.newPage({ offline: true })
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("mermaid/dist/mermaid.min.js") })
  const { texts, tags } = await page.evaluate(
    async (source) => {
      document.body.innerHTML = (await (window as any).mermaid.render("picture", source)).svg
      const labels = [...document.querySelectorAll(".node .nodeLabel")]
      const inside = labels.flatMap((label) => [...label.querySelectorAll("*")])
      for (const tag of inside) if (tag.localName === "br") tag.replaceWith("\n")
      return { texts: labels.map((label) => label.textContent), tags: inside.map((tag) => tag.localName) }
    },
    Diagram.toMermaid(chainOf(cases))
  )
  expect(texts).toEqual(cases.map(([, shown]) => shown))
  expect(tags.filter((tag) => !["p", "br", "wbr"].includes(tag))).toEqual([])
})

const chart = (width: number) => {
  const graph = DAGData.make(awkward.map(([id], i) => Node.make(id, { cost: 1 + (i % 7) })))
  const simulation = Either.getOrThrow(Simulation.run(graph, { concurrency: 16 }))
  return Timeline.toSvg(Timeline.fromSimulation(simulation, { graph }), { title: "W".repeat(300), width })
}

it.each([480, 960, 2000])("no text leaves its bar or a Gantt chart %i pixels wide", async (width) => {
  const page = await browser.newPage({ offline: true })
  await page.setContent(chart(width))
  const { names, astray } = await page.evaluate(() => ({
    names: document.querySelectorAll(".tq-name").length,
    astray: [...document.querySelectorAll("text")].flatMap((text) => {
      const frame = text.matches(".tq-name") ? text.previousElementSibling! : text.ownerSVGElement!
      const [inner, outer] = [text.getBoundingClientRect(), frame.getBoundingClientRect()]
      return inner.width > 0 && (inner.left < outer.left || inner.right > outer.right)
        ? [text.textContent]
        : []
    })
  }))
  expect(names).toBeGreaterThan(40)
  expect(astray).toEqual([])
})

it("a Gantt chart follows the page's colour scheme", async () => {
  const page = await browser.newPage({ offline: true, colorScheme: "light" })
  await page.setContent(chart(960))
  const background = () => page.evaluate(() => getComputedStyle(document.querySelector(".tq-page")!).fill)
  expect(await background()).toBe("rgb(255, 255, 255)")
  await page.emulateMedia({ colorScheme: "dark" })
  expect(await background()).toBe("rgb(13, 17, 23)")
})
