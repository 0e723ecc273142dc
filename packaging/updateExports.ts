/** `npm run exports`: gives each public module its subpaths in package.json. */
import { readFileSync, writeFileSync } from "node:fs"
import { exportsMap } from "./entries.js"

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as object
writeFileSync("package.json", `${JSON.stringify({ ...manifest, exports: exportsMap() }, null, 2)}\n`)
