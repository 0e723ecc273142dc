/** A child process: takes one probe in one setting. */
import { reply } from "./harness.js"
import { probes } from "./probes/index.js"

const [name, setting] = process.argv.slice(2)

await reply(() => probes.find((probe) => probe.name === name)!.measure(Number(setting)))
