import assert from "node:assert/strict"
import * as fs from "node:fs"

assert.match(fs.readFileSync("dist/theme.css", "utf8"), /^body {.*}$/)
