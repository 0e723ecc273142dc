import * as fs from "node:fs"

fs.mkdirSync("dist", { recursive: true })
fs.writeFileSync("dist/theme.css", fs.readFileSync("theme.css", "utf8").replace(/\s+/g, " ").trim())
