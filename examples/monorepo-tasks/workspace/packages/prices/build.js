import * as fs from "node:fs"

const rows = fs
  .readFileSync("prices.csv", "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(","))
fs.mkdirSync("dist", { recursive: true })
fs.writeFileSync(
  "dist/prices.json",
  JSON.stringify(rows.map(([name, cents]) => ({ name, cents: Number(cents) })))
)
