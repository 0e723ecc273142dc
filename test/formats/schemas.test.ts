import { Ajv2020 } from "ajv/dist/2020.js"
import { Effect, Schema } from "effect"
import { DAGData, DAGQueue, Node, QueueEvent, Snapshot, VisualizationSnapshot } from "topoqueue"
import { describe, expect, it } from "vitest"
import { openApiOf, overHttp, sample, validatorOf } from "./schemaTools.js"
import { fixture, run } from "./support.js"

const build = Schema.Struct({ command: Schema.NonEmptyString, size: Schema.BigInt })

const schemas = {
  node: Node.schema(),
  typedNode: Node.schema(build),
  graph: DAGData.schema(),
  typedGraph: DAGData.schema(build),
  textGraph: DAGData.schema(Schema.String),
  snapshot: Snapshot.schema,
  event: QueueEvent.schema,
  picture: VisualizationSnapshot.schema
}

const samples = {}
for (const [name, schema] of Object.entries(schemas)) samples[name] = await sample(schema, 100)

const written = (name, value) => JSON.parse(JSON.stringify(Schema.encodeSync(schemas[name])(value)))

const graphOf = (fields) => ({ nodes: [{ node_id: "a", ...fields }] })
const snapshotOf = (version, fields) => ({ version, graph_version: 0, ...graphOf(fields) })
const picture = JSON.parse(fixture("visualization.json"))
const done = { type: "node_done", seq: 1, time: 0, node_id: "a", run_id: 1 }

const right = [
  ["graph", JSON.parse(fixture("graph.json"))],
  ["graph", graphOf({ owner: "me" })],
  ["typedGraph", graphOf({ payload: { command: "make", size: "1" } })],
  ["textGraph", graphOf({ payload: "make" })],
  ["snapshot", JSON.parse(fixture("snapshot-v1.json"))],
  ["snapshot", snapshotOf(1, { found: "the user's own field" })],
  ["snapshot", snapshotOf(2, { found: true })],
  ["picture", picture],
  ["event", done],
  ...fixture("events.ndjson")
    .trim()
    .split("\n")
    .map((line) => ["event", JSON.parse(line)])
]

const wrong = [
  ["node", {}],
  ["node", { node_id: "a", deps: [true] }],
  ["typedNode", { node_id: "a", payload: 1 }],
  ["graph", {}],
  ["graph", graphOf({ max_retries: 1.5 })],
  ["graph", graphOf({ cost: -1 })],
  ["graph", graphOf({ state: "ASLEEP" })],
  ["graph", graphOf({ resources: { cpu: "many" } })],
  ["typedGraph", graphOf({})],
  ["typedGraph", graphOf({ payload: { command: "", size: "1" } })],
  ["textGraph", graphOf({ payload: { command: "make", size: "1" } })],
  ["snapshot", snapshotOf(3, {})],
  ["snapshot", snapshotOf(1, { ready_order: -1 })],
  ["snapshot", snapshotOf(2, { found: "yes" })],
  ["event", { ...done, type: "node_slept" }],
  ["event", { ...done, type: "node_failed" }],
  ["picture", { ...picture, edges: [["a"]] }],
  ["picture", { ...picture, node_states: { a: "ASLEEP" } }]
]

const page = openApiOf(schemas)

const bodyValidatorOf = (name) => {
  const { schema } = page.paths[`/${name}`].post.requestBody.content["application/json"]
  return new Ajv2020({ strict: false }).compile({ ...schema, components: page.components })
}

describe.each([
  ["the JSON Schema", (name) => validatorOf(schemas[name])],
  ["an HttpApi's OpenAPI page", bodyValidatorOf]
])("%s", (_, compile) => {
  it.each(Object.keys(schemas))("of %s takes what is written, and refuses what is wrong", (name) => {
    const isValid = compile(name)
    const only = (cases) => cases.filter(([of]) => of === name).map(([, json]) => json)
    const documents = [...only(right), ...samples[name].map((value) => written(name, value))]
    expect(documents.filter((json) => !isValid(json))).toEqual([])
    expect(only(wrong).filter((json) => isValid(json))).toEqual([])
  })
})

it("shows the fields on the page, and the payload's too", () => {
  for (const key of ["node_id", "max_retries", "command", "scored_at", "keeps", "will_retry", "node_states"])
    expect(JSON.stringify(page)).toContain(`"${key}":{`)
})

it("the readers refuse each wrong document too", () => {
  for (const [name, json] of wrong) expect(() => Schema.decodeUnknownSync(schemas[name])(json)).toThrow()
})

it("still reads other spellings, as an HttpApi does too", () => {
  const json = { Nodes: { a: {}, b: { dependsOn: ["a"], maxRetries: "2" } } }
  expect(Schema.decodeUnknownSync(overHttp(schemas.graph))(json)).toEqual(
    DAGData.make([Node.make("a"), Node.make("b", { deps: ["a"], maxRetries: 2 })])
  )
})

it("lets a payload be missing if its schema does", () => {
  for (const payload of [Schema.NullOr(Schema.String), Schema.UndefinedOr(Schema.String)]) {
    const isValid = validatorOf(DAGData.schema(payload))
    expect([{}, { payload: "a" }, { payload: 1 }].map((node) => isValid(graphOf(node)))).toEqual([
      true,
      true,
      false
    ])
  }
})

it("leaves a suspended payload schema alone until it is used", () => {
  const graph = DAGData.schema(Schema.suspend(() => later))
  const later = Schema.String
  expect(Schema.decodeUnknownSync(graph)(graphOf({ payload: "a" })).nodes[0].payload).toBe("a")
})

describe("an arbitrary", () => {
  it.each(Object.keys(schemas))("%s comes back from JSON text as it was", (name) => {
    for (const value of samples[name])
      expect(Schema.decodeUnknownSync(schemas[name])(written(name, value))).toEqual(value)
  })

  it("graph is one that a queue takes, with edges and payloads", () => {
    for (const graph of [...samples.graph, ...samples.typedGraph])
      expect(run(Effect.flatMap(DAGQueue.make(graph), (queue) => queue.stats)).total).toBe(graph.nodes.length)
    const nodes = samples.typedGraph.flatMap((graph) => graph.nodes)
    expect(nodes.some((node) => node.deps.length > 0 && node.after.length > 0)).toBe(true)
    expect(new Set(nodes.map((node) => typeof node.payload.size))).toEqual(new Set(["bigint"]))
  })

  it("snapshot is one that a queue restores, of either version and in any state", () => {
    // A restore drops a found node that has not finished.
    const declaredIn = ({ nodes }) => nodes.filter(({ found }) => !found).map(({ id }) => id)
    for (const snapshot of samples.snapshot) {
      const queue = run(DAGQueue.make(DAGData.make([])))
      run(queue.restore(snapshot))
      expect(declaredIn(run(queue.snapshot))).toEqual(declaredIn(snapshot))
    }
    expect(new Set(samples.snapshot.map(({ version }) => version))).toEqual(new Set([1, 2]))
    expect(new Set(samples.snapshot.flatMap(({ nodes }) => nodes.map(({ state }) => state))).size).toBe(7)
  })

  it("event is of any kind", () => {
    expect(new Set(samples.event.map(({ _tag }) => _tag)).size).toBe(14)
  })
})
