// Run by scale.system.ts: takes a chain of the given length through JSON, and prints how it ends.
import { Effect } from "effect"
import { DAGData, Node } from "topoqueue"

const chain = (length) =>
  DAGData.make(Array.from({ length }, (_, i) => Node.make(`n${i}`, { deps: i ? [`n${i - 1}`] : [] })))

const text = Effect.runSync(DAGData.toJson(chain(Number(process.argv[2]))))
const { nodes } = Effect.runSync(DAGData.fromJson(text))
console.log(JSON.stringify({ count: nodes.length, last: nodes.at(-1) }))
