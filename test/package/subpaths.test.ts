import { readFileSync } from "node:fs"
import { expect, test } from "vitest"
import { exportsMap } from "../../packaging/entries.js"

test("package.json has a subpath for each public module, on each major; `npm run exports` writes them", () => {
  const { exports } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"))
  // As text, since the order of conditions matters.
  expect(JSON.stringify(exports, null, 2)).toBe(JSON.stringify(exportsMap(), null, 2))
})
