import iconv from "iconv-lite"
import { describe, expect, it } from "vitest"
import { BadInput } from "../src/BadInput.js"
import { decode } from "../src/csv/decode.js"
import { readCsv } from "../src/csv/graph.js"
import { csv } from "./harness.js"

const read = (file: string | Buffer, encoding?: string) =>
  readCsv(decode(Buffer.from(file), encoding).text).graph.nodes.map(
    ({ id, deps, priority, maxRetries, payload }) => ({
      id,
      deps,
      priority,
      maxRetries,
      ...payload
    })
  )

const refusal = (file: string | Buffer) => {
  try {
    return `read as ${JSON.stringify(read(file))}`
  } catch (error) {
    expect(error).toBeInstanceOf(BadInput)
    return (error as BadInput).message
  }
}

const table = [
  ["node_id", "deps", "priority", "max_retries", "seconds", "command"],
  ["café", "", "-1", "", "0.5", ""],
  ["b c", "café", "", "2", "12", "echo €5"],
  ["d", "café|b c", "3", "", "", ""]
]
const joined = (separator: string, rows = table) => csv(...rows.map((row) => row.join(separator)))
const clean = joined(",")
const expected = [
  { id: "café", deps: [], priority: -1, maxRetries: 0, seconds: 0.5 },
  { id: "b c", deps: ["café"], priority: 0, maxRetries: 2, seconds: 12, command: "echo €5" },
  { id: "d", deps: ["café", "b c"], priority: 3, maxRetries: 0 }
]

describe("a table as people save it", () => {
  it.each<[string, string | Buffer]>([
    ["clean", clean],
    ["with a byte-order mark", `\ufeff${clean}`],
    ["in UTF-16", iconv.encode(clean, "utf-16le", { addBOM: true })],
    ["in big-endian UTF-16", iconv.encode(clean, "utf-16be", { addBOM: true })],
    ["in UTF-16 with no mark", iconv.encode(clean, "utf-16le")],
    ["in UTF-32", iconv.encode(clean, "utf-32le", { addBOM: true })],
    ["in a Windows code page", iconv.encode(clean, "windows-1252")],
    ["with a decomposed accent", clean.replace("café", "café".normalize("NFD"))],
    ["with a no-break space", clean.replace("b c", "b\u00a0c")],
    ["with a wrapped column name", clean.replace("max_retries", '"Max\nretries"')],
    ["with a DOS end mark", `${clean}\x1a`],
    ["with CRLF", clean.replaceAll("\n", "\r\n")],
    ["with CR", clean.replaceAll("\n", "\r")],
    ["with mixed line ends and no last one", clean.replace("\n", "\r\n").trimEnd()],
    ["with semicolons and decimal commas", joined(";").replace("0.5", "0,5")],
    ["with semicolons, and commas in deps", joined(";").replace("|", ", ")],
    ["with tabs", joined("\t")],
    ["with spaces around the separators", joined(" , ")],
    ["with every cell quoted", clean.replace(/^.+$/gm, (row) => `"${row.replaceAll(",", '", "')}"`)],
    ["with ; in deps", clean.replace("|", "; ")],
    ["with quoted commas in deps", clean.replace("café|b c", '"café, b c,"')],
    ["with a dep on each line of a cell", clean.replace("café|b c", '"café\nb c"')],
    ["with other headings", clean.replace(/.*/, "Node ID ,Depends On,PRIORITY,maxRetries, Seconds,Command")],
    [
      "with its columns reversed",
      joined(
        ",",
        table.map((row) => [...row].reverse())
      )
    ],
    ["under a title", `"Plan, 5" wide; draft\n\nid,7\n${clean}`],
    ["under Excel's sep= line", `sep=;\n${joined(";")}`],
    ["with empty rows", `\n${clean.replaceAll("\n", "\n\n  \n,,,,,\n")}`],
    ["with a trailing separator", clean.replaceAll("\n", ",\n")],
    ["with short rows", clean.replace(/,+$/gm, "")],
    ["with a column of comments", clean.replace("\n", ",comment\n").replace("€5", "€5,later")],
    [
      "with a data frame's index",
      joined(
        ",",
        table.map((row, index) => [index ? `${index}` : "", ...row])
      )
    ],
    ["with comments and a code fence", `\`\`\`csv\n# node_id,deps\n${clean}# e,d\n\`\`\`\n`]
  ])("%s", (_, file) => expect(read(file)).toEqual(expected))

  it.each([
    ["1e3", 1000],
    ["2.0", 2],
    ["0,125", 0.125],
    ["1.125", 1.125],
    ["1,234.5", 1234.5],
    ["1.234,5", 1234.5],
    ["1\u00a0234,5", 1234.5],
    ["1,234,567", 1234567],
    ["１２", 12]
  ])("reads %s seconds", (cell, seconds) =>
    expect(read(csv("node_id;deps;seconds", `a;;${cell}`))[0].seconds).toBe(seconds)
  )

  it("lets another cell settle what a comma means", () =>
    expect(read(csv("node_id;deps;seconds", "a;;1,125", "b;;2,5")).map((node) => node.seconds)).toEqual([
      1.125, 2.5
    ]))

  it("keeps the quotes and the lines of a command", () => {
    const file = csv("node_id,deps,command", 'a,,echo "x y"', 'b,,"echo ""1,2""\necho 3"')
    expect(read(file).map((node) => node.command)).toEqual(['echo "x y"', 'echo "1,2"\necho 3'])
  })

  it("finds deps whose ids hold a separator", () =>
    expect(
      read(csv("node_id,deps", '"x, y",', "z,", 'a,"x, y"', 'b,"x, y;z"')).map((node) => node.deps)
    ).toEqual([[], [], ["x, y"], ["x, y", "z"]]))

  it("reads after as ordering, not as deps", () =>
    expect(readCsv(csv("node_id,deps,after", "a,,", "b,,a")).graph.nodes[1]).toMatchObject({
      deps: [],
      after: ["a"]
    }))

  it("takes the code page that it is told", () =>
    expect(read(iconv.encode(csv("node_id,deps", "сборка,"), "windows-1251"), "windows-1251")[0].id).toBe(
      "сборка"
    ))

  it("says what it assumed or left out", () => {
    expect(decode(iconv.encode(clean, "windows-1252")).notes).toEqual([
      expect.stringMatching(/line 2.*windows-1252/)
    ])
    expect(readCsv(csv("My plan", "node_id,deps,owner", "a,,me")).notes).toEqual([
      "skipped 1 row above the header in row 2",
      'ignored 1 column: "owner"'
    ])
    expect(readCsv(clean).notes).toEqual([])
  })
})

describe("what is wrong or ambiguous gets its row and cause", () => {
  it.each(["dep", "dpes", "depz", "dependancies", "upstream", ""])("a deps column called %j", (name) =>
    expect(refusal(csv(`node_id,${name}`, "a,", "b,a"))).toMatch(/^row 1: .*(looks like deps|no deps column)/)
  )

  it.each<[Array<string>, RegExp]>([
    [[], /the file is empty/],
    [["a,", "b,a"], /^row 1: expected a header/],
    [["name,deps", "a,"], /^row 1: there is no node_id column among "name", "deps"/],
    [["node_id,deps,deps2", "a,,"], /^row 1: the column "deps2" looks like deps/],
    [["node_id,deps,Dependencies", "a,,"], /^row 1: .*"deps" and "Dependencies" both mean deps/],
    [["node_id,deps,comand", "a,,ls"], /^row 1: the column "comand" looks like command/],
    [["node_id,deps,secodns", "a,,1"], /^row 1: the column "secodns" looks like seconds/],
    [["Title", "", "node_id,deps", "a,", "", ",a"], /^row 6: node_id is empty/],
    [["node_id,deps", "a,", "a,"], /^row 3: the id "a" is already used in row 2/],
    [["node_id,deps", "a,", "b,a;x"], /^row 3: "b" depends on "x", which is missing$/],
    [["node_id,deps", "a,", "b,", "c,a b"], /^row 4: .*"a b".*Separate ids/],
    [["node_id,deps", "a,", "b,", "a;b,", "c,a;b"], /^row 5: "a;b" in deps may be one id or several/],
    [["node_id,deps", "a,", "b,", "c,a,b"], /^row 4: "b" is in column 3, which has no name/],
    [["node_id,deps,command", "a,,", "b,,", "c,a,b,"], /^row 4: "b" seems to have spilled out of deps/],
    [["node_id,deps,command", "a", "b", "c,a,b"], /^row 4: "b" seems to have spilled out of deps/],
    [["node_id,deps,notes", "a,", "b,", "c,a,b"], /^row 4: "b" seems to have spilled out of deps/],
    [["node_id,deps,afer", "a,,", "b,,a"], /^row 1: the column "afer" looks like after/],
    [["node_id,deps,seconds", "a,,0,5"], /^row 2: "5" is in column 4/],
    [["node_id,deps,command", "a,,", 'b,,"echo', "c,,"], /^row 3: a quote is never closed/],
    [["node_id,deps,command", 'a,,"echo', 'b,a,echo "x"'], /^row 2: text follows a closing quote/],
    [["node_id,deps,command", 'a,,"my tool" --fast'], /^row 2: text follows a closing quote/],
    [
      ["node_id,deps,seconds", 'a,,"1,500"'],
      /^row 2: seconds "1,500" may have thousands.*Write 1500 or 1\.5$/
    ],
    [["node_id;deps;seconds", "a;;0,5", "b;;1.500"], /^row 3: seconds "1.500" may have/],
    [["node_id,deps,seconds", "a,,-1"], /^row 2: seconds is "-1", but must be a number from 0 up/],
    [["node_id,deps,seconds", "a,,1e999"], /^row 2: seconds is "1e999"/],
    [["node_id,deps,seconds", "a,,n/a"], /^row 2: seconds is "n\/a"/],
    [["node_id,deps,seconds", "a,,#DIV/0!"], /^row 2: seconds is "#DIV\/0!"/],
    [["node_id,deps,priority", "a,,(1)"], /^row 2: priority is "\(1\)"/],
    [["node_id,deps,priority", "a,,0x10"], /^row 2: priority is "0x10"/],
    [["node_id,deps,max_retries", "a,,1.5"], /^row 2: max_retries is "1.5", but must be a whole number/],
    [["node_id,deps,seconds", "a,,1", "b,,2", "Total,,3"], /^row 4: "Total" looks like a row of totals/],
    [
      ["node_id,deps,command", "a,,cat 'x\u00a0y'", "b,,ls\u00a0-l"],
      /^row 3: the command has a no-break space/
    ],
    [["b,z", "node_id,deps", "z,"], /^row 1: this looks like a node, but is above the header/],
    [["node_id,deps,command", "#deploy,,rm x"], /^row 2: "#deploy" may be an id or a comment/]
  ])("%j", (rows, message) => expect(refusal(csv(...rows))).toMatch(message))

  it.each([
    ["windows-1251", "сборка"],
    ["gbk", "构建"]
  ])("does not guess at %s", (encoding, id) =>
    expect(refusal(iconv.encode(csv("node_id,deps", `${id},`), encoding))).toMatch(
      /^line 2 is not UTF-8.*--encoding/
    )
  )

  it("names a stray byte in UTF-8", () =>
    expect(refusal(Buffer.concat([Buffer.from(clean), Buffer.from("th\xe9,\n", "latin1")]))).toMatch(
      /^line 5 has a character that is not valid utf-8/
    ))

  it("knows a workbook", () => expect(refusal("PK\x03\x04....")).toMatch(/Save the sheet as CSV/))
})

describe("a row that could be read two ways", () => {
  it("is named in a note if it is skipped as a comment but has every cell", () => {
    const { graph, notes } = readCsv(csv("notes,node_id,deps", "# remark", "# later,a,", "now,b,"))
    expect(graph.nodes.map((node) => node.id)).toEqual(["b"])
    expect(notes).toContain("skipped 1 comment: row 3")
  })

  it.each([
    [["node_id,deps,command", "a,,", "make,,", "c,a,make"], { deps: ["a"], command: "make" }],
    [["node_id,deps,command", "a", "make,a,make"], { deps: ["a"], command: "make" }],
    [["node_id,deps,command", "make", "c,,make"], { deps: [], command: "make" }],
    [["node_id,deps,priority", "1", "2", "3,1,2"], { deps: ["1"], priority: 2 }]
  ])("keeps a cell that only happens to be an id: %j", (rows, last) =>
    expect(read(csv(...rows)).at(-1)).toMatchObject(last)
  )
})
