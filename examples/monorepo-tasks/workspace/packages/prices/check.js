import assert from "node:assert/strict"
import * as fs from "node:fs"

for (const { name, cents } of JSON.parse(fs.readFileSync("dist/prices.json", "utf8")))
  assert.ok(cents > 0, `${name} has no price`)
