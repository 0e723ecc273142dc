import assert from "node:assert/strict"
import * as fs from "node:fs"

assert.match(fs.readFileSync("dist/index.html", "utf8"), /<li>tea: \$\d+\.\d\d<\/li>/)
