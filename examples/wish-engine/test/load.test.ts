import { Effect } from "effect"
import iconv from "iconv-lite"
import { describe, expect, it } from "vitest"
import { Limits } from "topoqueue"
import { readCsv } from "../src/csv/graph.js"
import { csv, folder, json } from "./harness.js"

const run = (name: string, content: string | Uint8Array) => folder({ [name]: content }).run(name, "-n", "1")

describe("ids where they make no edge", () => {
  const graph = json({ id: "build" }, { id: "deploy", deps: [], needs: ["build"] })

  it.each([
    ["g.json", graph],
    ["g.txt", graph],
    ["g.csv", csv("id,deps,needs", "build,,", "deploy,,build")]
  ])("get a warning in %s, before anything runs", async (name, content) => {
    const { seen, effect } = folder({ [name]: content }).program([name])
    let errAtFirstOutput: string | undefined
    let out = ""
    Object.defineProperty(seen, "out", {
      get: () => out,
      set: (text) => {
        errAtFirstOutput ??= seen.err
        out = text
      }
    })
    expect(await Effect.runPromise(effect)).toBe(0)
    expect(errAtFirstOutput?.match(/^warning: .*needs"? links "deploy" to "build"/gm)).toHaveLength(1)
    expect(out).not.toContain("links")
  })

  it.each([
    [["id,deps,zork", "a,,", "b,,", "c,,a;b"], 1],
    [["id,deps,parent", "1,,", "2,,1"], 1],
    [["id,deps,zork", "a,,", "b,,", "c,,a b"], 1],
    [["id,deps,zork", "a,,[]", "b,,['a']"], 1],
    [["id,deps,blocked_by", "1,,", "2,,1"], 1],
    [["id,deps,Parent task", "1,,", "2,,1"], 1],
    [["id,deps,parent", "a,,a", "b,,a"], 1],
    [["id,deps,note", "a,,", "b,,a long job"], 0],
    [["id,deps,size", "1,,2", "2,,1"], 0],
    [["id,deps,name", "a,,a", "b,,b"], 0],
    [["id,deps,stage", "build,,build", "b,,build"], 0],
    [["id,deps,owner", "a,,x", "b,,a", "c,,y"], 0],
    [["id,deps,input", "a,,", "b,a,a"], 0],
    [["id,deps,cwd", "a,,", "b,a,", "c,b,a"], 0],
    [["id,deps,parent", "a,,", "b,a,", "c,b,a"], 1],
    [["id,deps,zork", "a,,", "b,a,", "c,,a;b"], 1]
  ])("are told from chance in %j", (rows, count) =>
    expect(readCsv(csv(...rows)).warnings).toHaveLength(count)
  )

  it("get a note in the cell after deps", async () => {
    const { code, err } = await run("g.csv", csv("id,deps,priority", "1,,", "2,,", "3,1,2"))
    expect(code).toBe(0)
    expect(err).toMatch(/^note: row 4: the cell after deps, "2", is a node's id, but was read as "priority"/)
    expect(readCsv(csv("id,deps,priority", "1,,2", "2,1,1", "3,1,9")).notes).toEqual([])
  })
})

it.each(["needs", "requires", "parents", "prerequisites", "Predecessors"])(
  "reads %s as deps",
  async (name) => {
    const expected = { code: 0, err: "", started: ["a", "b"] }
    expect(await run("g.csv", csv(`id,${name}`, "b,a", "a,"))).toMatchObject(expected)
    expect(await run("g.json", json({ id: "b", [name]: ["a"] }, { id: "a", [name]: [] }))).toMatchObject(
      expected
    )
  }
)

it.each([
  ["g.json", `{"b":["a"],"a":[]}`, `the keys "b", "a"`],
  ["g.json", `{"tasks":[]}`, `the key "tasks"`],
  ["g.txt", `[{"id":"a"}]`, "an array"],
  ["g.yaml", "nodes:\n  - id: a\n  - id: b\n    deps:\n      - a\n", "YAML"],
  ["g.yml", "---\na: []\nb: [a]\n", "YAML"]
])("says what is wanted in the place of %s: %j", async (name, content, found) => {
  const { code, err } = await run(name, content)
  expect(code).toBe(2)
  expect(err).toContain(`as { "nodes": [`)
  expect(err).toContain(found)
})

describe("the fields of a JSON node", () => {
  it("are read as the same columns in CSV", async () => {
    const { code, out } = await run("g.json", json({ id: "a", cmd: "echo ran && exit 1", retries: 2 }))
    expect(code).toBe(1)
    expect(out.match(/\| ran$/gm)).toHaveLength(3)
  })

  it("get a note if they are ignored", async () =>
    expect(
      await run("g.json", json({ id: "a", owner: "me", payload: { run: "ls", secs: 0 } }))
    ).toMatchObject({
      code: 0,
      err: `note: ignored 2 fields: "run", "owner"\n`
    }))

  it.each([
    [{ retries: 1.5 }, "max_retries must be a whole number"],
    [{ retries: 1, max_retries: 2 }, "max_retries is given twice"],
    [{ cmd: "ls", command: "pwd" }, "command is given twice"]
  ])("are refused in %j", async (fields, words) =>
    expect((await run("g.json", json({ id: "a", ...fields }))).err).toContain(words)
  )
})

it("refuses a table that is past a limit, by its name", () => {
  const text = csv("id,deps", "a,", "", "# remark", "b,a", "c,a;b")
  const read = (limits: object) => readCsv(text, { ...Limits.defaults, ...limits })
  expect(read({ maxNodes: 3, maxEdges: 3 }).graph.nodes).toHaveLength(3)
  expect(() => read({ maxNodes: 2 })).toThrow("more than 2 nodes (the limit maxNodes)")
  expect(() => read({ maxEdges: 2 })).toThrow("more than 2 edges (the limit maxEdges)")
})

it("counts an id that holds a separator as one edge", () => {
  const text = csv("id,deps,after", `"a,b",,`, "c,,", `d,"a,b; c",`, `e,"a,b","c;"`)
  expect(readCsv(text, { ...Limits.defaults, maxEdges: 4 }).graph.nodes).toHaveLength(4)
  expect(() => readCsv(text, { ...Limits.defaults, maxEdges: 3 })).toThrow("the limit maxEdges")
})

describe("a JSON graph as people save it", () => {
  const nodes = [
    { node_id: "b", deps: ["café"], payload: { seconds: 0.001 } },
    { node_id: "café", deps: [] }
  ]
  const clean = JSON.stringify({ nodes }, null, 2)

  it.each<[string, string | Uint8Array]>([
    ["with a byte-order mark", `\ufeff${clean}`],
    ["in UTF-16", iconv.encode(clean, "utf-16le", { addBOM: true })],
    ["in big-endian UTF-16", iconv.encode(clean, "utf-16be", { addBOM: true })],
    ["with CRLF and tabs", clean.replaceAll("\n", "\r\n").replaceAll("  ", "\t")],
    ["with escapes", clean.replaceAll("é", "\\u00e9")],
    ["with an exponent", clean.replace("0.001", "1E-3")],
    ["with a number in quotes", clean.replace("0.001", '"0.001"')],
    ["with null for nothing", clean.replace("[]", "null").replace("0.001", "null")]
  ])("is read %s", async (_, content) =>
    expect(await run("g.json", content)).toMatchObject({ code: 0, err: "", started: ["café", "b"] })
  )

  it.each<[string, string | Uint8Array]>([
    ["save the file as UTF-8", iconv.encode(clean, "windows-1252")],
    ["remove the Markdown fence", `\`\`\`json\n${clean}\n\`\`\`\n`],
    ["JSON has no comments", `// mine\n${clean}`],
    ["no comma after the last item", clean.replace("[]", "[],")]
  ])("is refused with the cause: %s", async (cause, content) =>
    expect(await run("g.json", content)).toMatchObject({ code: 2, err: expect.stringContaining(cause) })
  )
})
