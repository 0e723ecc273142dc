/** What only Effect 4's Schema has. */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { DAGData, DAGQueue, Node, QueueEvent, Snapshot, VisualizationSnapshot } from "topoqueue"
import { expect, it } from "vitest"
import { fixture, readGraph, roundTrip, run } from "./support.js"

it("takes a payload schema that toCodecJson derived", () => {
  const payload = Schema.toCodecJson(Schema.Struct({ at: Schema.Date, size: Schema.BigInt }))
  const data = DAGData.make([Node.make("a", { payload: { at: new Date(5), size: 2n ** 70n } })])
  expect(roundTrip(data, { payload })).toEqual(data)
})

const graph = readGraph(fixture("graph.json"))
const picture = Effect.flatMap(DAGQueue.make(DAGData.make([Node.make("a")])), (q) => q.visualizationSnapshot)
const failure = { _tag: "NodeFailed", seq: 1, time: 0, id: "a", runId: 1, willRetry: false, attempts: 1 }

it.each([
  ["Node", Node.schema(), graph.nodes[1]],
  ["DAGData", DAGData.schema(), graph],
  ["Snapshot", Snapshot.schema, run(Snapshot.fromJson(fixture("snapshot-v1.json")))],
  ["VisualizationSnapshot", VisualizationSnapshot.schema, run(picture)],
  ["QueueEvent", QueueEvent.schema, { ...failure, error: undefined }]
])("%s.schema goes through toCodecJson, as HttpApi and RPC take it, and is an object", (_, schema, value) => {
  const json = Schema.toCodecJson(schema)
  const encoded = Schema.encodeSync(json)(value)
  expect(encoded).toStrictEqual(JSON.parse(JSON.stringify(Schema.encodeSync(schema)(value))))
  expect(Schema.decodeSync(json)(encoded)).toEqual(value)
  expect(JSON.stringify(Schema.toJsonSchemaDocument(schema))).toContain('"type":"object"')
})
