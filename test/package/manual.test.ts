/** What can be checked of the manual without running it. `package.system.ts` runs its programs. */
import { existsSync } from "node:fs"
import { join, posix } from "node:path"
import { expect, it } from "vitest"
import { codeBlocksFor, pages } from "./manual.js"
import { root } from "./support.js"

const anchorsOf = (page: string) =>
  Array.from(pages.find((other) => other.page === page)?.text.matchAll(/^#+ (.*)/gm) ?? [], ([, title]) =>
    title!
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-")
  )

it.each(pages)("every link in $page leads somewhere", ({ page, text }) => {
  const prose = text.replace(/^```.*?^```/gms, "").replace(/`[^`\n]*`/g, "")
  const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link!).filter(
    (link) => {
      const [file, anchor] = link.split("#")
      const target = file ? posix.join(posix.dirname(page), file) : page
      if (anchor === undefined || !/^(README|docs\/)/.test(target)) return !existsSync(join(root, target))
      return !anchorsOf(target).includes(anchor)
    }
  )
  expect(broken).toEqual([])
})

it.each([3, 4] as const)("each recipe has a program for Effect %i, and says what it prints", (major) => {
  for (const page of ["docs/recipes.md", "docs/builds.md", "docs/services.md"]) {
    const checked = codeBlocksFor(major).filter((block) => block.page === page && block.output !== undefined)
    expect(checked, page).toHaveLength(anchorsOf(page).length - 1)
  }
})
