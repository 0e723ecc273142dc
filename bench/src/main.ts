import { readdirSync } from "node:fs"
import { cpus, totalmem } from "node:os"
import { basename, resolve } from "node:path"
import { parseArgs } from "node:util"
import { contenders } from "./contenders/index.js"
import { shapeNames } from "./graphs.js"
import { figure } from "./harness.js"
import { race } from "./race.js"
import { scaling } from "./scaling.js"

const usage = `npm run bench -- [FOLDER of JSON graphs]... [options]
  --sizes 1000,100000,1000000   sizes of the generated graphs, or "none"
  --only REGEX                  contenders to run
  --shapes REGEX                generated shapes to run
  --probes REGEX                scaling probes to run, or "none"
  --rounds 3                    processes for each figure`

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sizes: { type: "string", default: "1000,100000,1000000" },
    only: { type: "string", default: "" },
    shapes: { type: "string", default: "" },
    probes: { type: "string", default: "" },
    rounds: { type: "string", default: "3" },
    help: { type: "boolean" }
  }
})

const rounds = Number(values.rounds)
const sizes = values.sizes === "none" ? [] : values.sizes.split(",").map(Number)
if (values.help || ![rounds, ...sizes].every((count) => Number.isInteger(count) && count > 0)) {
  console.log(usage)
  process.exit(values.help ? 0 : 2)
}

const rules = {
  rounds,
  contenders: Object.keys(contenders).filter((name) => new RegExp(values.only).test(name))
}
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB; medians of ${rounds}`
)

for (const size of sizes) {
  const shapes = shapeNames.filter((name) => new RegExp(values.shapes).test(name))
  const courses = shapes.map((name) => ({ name, args: [name, String(size)] }))
  race(`${figure(size)} nodes`, courses, { ...rules, seconds: size > 100_000 ? 60 : 20 })
}
for (const folder of positionals.map((path) => resolve(process.env.INIT_CWD ?? ".", path))) {
  const files = readdirSync(folder).filter((file) => file.endsWith(".json"))
  const courses = files.map((file) => ({ name: basename(file, ".json"), args: [resolve(folder, file)] }))
  race(basename(folder), courses, { ...rules, seconds: 20 })
}
if (values.probes !== "none") scaling(rounds, new RegExp(values.probes))
