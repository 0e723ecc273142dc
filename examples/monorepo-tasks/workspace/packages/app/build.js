import * as fs from "node:fs"

const prices = JSON.parse(fs.readFileSync("../prices/dist/prices.json", "utf8"))
const css = fs.readFileSync("../theme/dist/theme.css", "utf8")
const items = prices.map(({ name, cents }) => `<li>${name}: $${(cents / 100).toFixed(2)}</li>`)
fs.mkdirSync("dist", { recursive: true })
fs.writeFileSync("dist/index.html", `<style>${css}</style><ul>${items.join("")}</ul>`)
