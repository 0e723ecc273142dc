import { Effect, Fiber, TestClock, TestContext } from "effect"
import { execFileSync } from "node:child_process"
import { existsSync, linkSync } from "node:fs"
import { writeFile } from "node:fs/promises"
import stringWidth from "string-width"
import { describe, expect, it, vi } from "vitest"
import { frame } from "../src/frame.js"
import { csv, folder, json } from "./harness.js"

const diamond = csv("node_id,deps,seconds", "a,,10", "b,a,20", "c,a,50", "d,b;c,5")

/** Starts on a clock that stands still, and waits until the first node is shown. */
const onTestClock = <A>(
  { seen, effect }: ReturnType<ReturnType<typeof folder>["program"]>,
  then: (fiber: Fiber.Fiber<number>) => Effect.Effect<A>
) =>
  Effect.gen(function* () {
    const fiber = yield* Effect.fork(effect)
    yield* Effect.promise(() => vi.waitUntil(() => /start |0\/\d+ done/.test(seen.out), { timeout: 60_000 }))
    return yield* then(fiber)
  }).pipe(Effect.provide(TestContext.TestContext), Effect.runPromise)

describe("a run", () => {
  it("of the sample shows parallel work and a retry, on 2 workers", async () => {
    const { code, out, err } = await folder().run("--speed", "100")
    expect([code, err]).toEqual([0, ""])
    expect(out).toMatch(/^Running 8 nodes on 2 workers\n/)
    expect(out).toContain("start   find a star\nstart   toss a coin\n")
    expect(out).toMatch(/retry +rub the lamp .*attempt 1 of 3.*exit code 1/)
    expect(out).toMatch(/8 of 8 done, 1 retry\n$/)
  })

  it.each([
    [["-n", "1"], "1m 25s"],
    [["-n2"], "1m 5s"],
    [["--workers=2", "--speed", "5"], "13.0s"]
  ])("with %j takes %s, as the dry run predicts", async (args, time) => {
    const here = folder({ "g.csv": diamond })
    const program = here.program(["g.csv", ...args])
    expect(
      await onTestClock(program, (fiber) => Effect.zipRight(TestClock.adjust("1 hour"), Fiber.join(fiber)))
    ).toBe(0)
    expect(program.seen.out).toContain(`Finished in ${time}: 4 of 4 done\n`)
    expect((await here.run(...args, "--dry-run", "g.csv")).out).toContain(`Predicted duration: ${time} `)
  })

  it("goes on past a failure, explains it and exits with 1", async () => {
    const graph = csv("node_id,deps,max_retries,command", "a,,1,echo oops >&2; exit 3", "b,a", "c,b", "free")
    const { code, out, started } = await folder({ "g.csv": graph }).run("g.csv")
    expect(code).toBe(1)
    expect(started.sort()).toEqual(["a", "a", "free"])
    const cause = '"a" failed after 2 attempts: "exit code 3: oops"'
    expect(out.slice(out.indexOf(": 1 of 4"))).toBe(
      csv(
        ": 1 of 4 done, 1 failed, 2 blocked, 1 retry",
        "Failed:",
        `  ${cause}`,
        "Blocked:",
        `  "b" is blocked because ${cause}`,
        `  "c" is blocked because ${cause} (through "b")`
      )
    )
  })

  it("keeps the summary short", async () => {
    const chain = Array.from({ length: 500 }, (_, i) => `n${i + 1},n${i}`)
    const { out } = await folder({ "g.csv": csv("node_id,deps,command", "n0,,exit 1", ...chain) }).run(
      "g.csv"
    )
    expect(out.split("\n").length).toBeLessThan(22)
    expect(out).toContain("… and 490 more")
  })

  it("that is interrupted still gives its summary and timeline", async () => {
    const here = folder({ "g.csv": diamond })
    const program = here.program(["g.csv", "--timeline", "t.json"])
    await onTestClock(program, (fiber) =>
      Effect.zipRight(TestClock.adjust("35 seconds"), Fiber.interrupt(fiber))
    )
    expect(program.seen.out).toContain("stopped c (25.0s)\n\nInterrupted after 35.0s: 2 of 4 done, 2 left\n")
    expect(here.read("t.json")).toContain('"c"')
  })

  it("reads its graph from a pipe", async () => {
    const here = folder()
    execFileSync("mkfifo", [here.path("pipe")])
    const [{ started }] = await Promise.all([
      here.run("pipe"),
      writeFile(here.path("pipe"), csv("id,deps", "a,"))
    ])
    expect(started).toEqual(["a"])
  })

  it("of an empty graph succeeds", async () =>
    expect(await folder({ "g.csv": "node_id,deps\n" }).run("g.csv", "--timeline", "t.svg")).toMatchObject({
      code: 0,
      out: expect.stringContaining("0 of 0 done")
    }))
})

describe("a command", () => {
  const runOne = (command: string, id = "a") => {
    const here = folder({ "graphs/g.json": json({ id, payload: { command, seconds: 3600 } }) })
    return here.run("graphs/g.json").then((result) => ({ ...result, here }))
  }

  it("runs where the user is, with its id and attempt, and with no input to wait for", async () => {
    const { here } = await runOne('cat; echo "$WISH_NODE_ID $WISH_ATTEMPT" > made')
    expect(here.read("made")).toBe("a 1\n")
  })

  it("has all its lines shown, before its end", async () => {
    const { out } = await runOne("seq 20000; printf 'x\\r\\ny\\rz'")
    const lines = [...Array.from({ length: 20000 }, (_, i) => i + 1), "x", "y", "z"]
    expect(out).toContain(`start   a\n${lines.map((line) => `        a | ${line}\n`).join("")}done    a`)
  })

  it("loses no output when many end at once", async () => {
    const nodes = Array.from({ length: 100 }, (_, i) => ({ id: `n${i}`, command: "echo out; echo err >&2" }))
    const { out } = await folder({ "g.json": json(...nodes) }).run("g.json", "-n", "50")
    expect(out.match(/\| (out|err)$/gm)).toHaveLength(200)
  })

  it.each([
    ["kill -9 $$", "killed by SIGKILL"],
    ["no-such-program", "exit code 127"],
    ["sleep 1000 & exit 4", "exit code 4"],
    ["echo \0", "could not run"]
  ])("%j fails with its reason", async (command, reason) =>
    expect(await runOne(command)).toMatchObject({ code: 1, out: expect.stringContaining(`): ${reason}`) })
  )

  it("cannot send control characters to the terminal, nor can an id", async () => {
    const { out } = await runOne(
      "printf '\\033[31mred\\033[0m\\033]0;title\\007 \\010\\n'; exit 1",
      "a\x1b[2J\n\x9b\u202e"
    )
    expect(out).toContain("a\\u001b[2J\\u000a\\u009b\\u202e | red \\u0008\n")
    expect(out.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u)
  })
})

describe("JSON", () => {
  it("has its jobs in the payload or beside it, under any file name", async () => {
    const graph = json(
      { node_id: "a", payload: { seconds: 30 } },
      { node_id: "b", deps: ["a"], Seconds: "12", command: "echo hi" },
      { node_id: "c", deps: ["b"], payload: "not a job" }
    )
    const here = folder({ "g.json": graph, "g.txt": graph })
    expect((await here.run("g.json", "--dry-run")).out).toContain("Predicted duration: 42.0s")
    expect((await here.run("g.txt", "--speed", "1e6")).out).toContain("b | hi")
  })

  it("may ask for pools", async () => {
    const node = (id: string) => ({ id, seconds: 5, resources: { gpu: 1 } })
    const { run } = folder({ "g.json": json(node("a"), node("b")) })
    expect((await run("g.json", "--dry-run", "--pool", "gpu=1")).out).toContain("Predicted duration: 10.0s")
    expect(await run("g.json")).toMatchObject({ code: 2, err: expect.stringMatching(/gpu.*--pool/) })
  })
})

describe("options", () => {
  const fork = csv(
    "node_id,deps,seconds",
    "solo,,1",
    "long,,1",
    "wide,,1",
    "x,wide,1",
    "y,wide,1",
    "z,long,9"
  )

  it.each([
    ["default", "wide long solo x y z"],
    ["fifo", "solo long wide z x y"],
    ["critical-path", "long z wide solo x y"],
    ["depth-first", "solo long z wide x y"]
  ])("--policy %s", async (policy, order) => {
    const { started } = await folder({ "g.csv": fork }).run("g.csv", "-n1", "--speed=1e6", "--policy", policy)
    expect(started.join(" ")).toBe(order)
  })

  it("--target runs only what is needed", async () => {
    const { run } = folder({ "g.csv": fork })
    const { started } = await run("--target", "x", "g.csv", "--target", "long", "--speed", "1e6")
    expect(started.sort()).toEqual(["long", "wide", "x"])
  })

  it("--dry-run runs nothing, saves nothing, and owns up to a guess", async () => {
    const here = folder({ "g.csv": `${diamond.replace("seconds", "seconds,command")}e,d,,touch ran\n` })
    const { code, out } = await here.run("g.csv", "--dry-run", "--state", "s", "--timeline", "t.svg")
    expect(code).toBe(0)
    expect(out).toContain("1 node has no seconds")
    expect(out).toContain(
      "Critical path: 1m 6s, 4 nodes\n    10.0s  a\n    50.0s  c\n     5.0s  d\n     1.0s  e\n"
    )
    expect(["ran", "s", "t.svg"].map((name) => existsSync(here.path(name)))).toEqual([false, false, true])
  })

  it.each([
    ["--graph", "out/g.mmd", /^flowchart[^]*failed/i],
    ["--graph", "g.md", /^```mermaid\nflowchart[^]*\n```\n$/],
    ["--graph", "g.DOT", /^digraph/],
    ["--timeline", "t.svg", /<svg[^]*first/],
    ["--timeline", "t.json", /"traceEvents"[^]*"first"/]
  ])("%s %s is written after a failure too", async (option, file, content) => {
    const here = folder({ "g.csv": csv("node_id,deps,command", "first,,exit 1", "second,first,") })
    expect((await here.run("g.csv", option, file)).code).toBe(1)
    expect(here.read(file)).toMatch(content)
  })

  it("--graph draws a cycle", async () => {
    const here = folder({ "g.csv": csv("node_id,deps", "a,b", "b,a") })
    expect((await here.run("g.csv", "--graph", "g.dot", "--timeline", "t.svg")).code).toBe(2)
    expect(here.read("g.dot")).toMatch(/^digraph/)
    expect(existsSync(here.path("t.svg"))).toBe(false)
  })

  it("--help", async () =>
    expect(await folder().run("--help")).toMatchObject({
      code: 0,
      out: expect.stringContaining("--timeline")
    }))
})

describe("bad input gets one line and exit code 2, and nothing runs", () => {
  const files = {
    "g.json": json({ id: "build" }),
    "cycles.csv": csv("node_id,deps", "r,", "a,r;b", "b,a", "s,s"),
    "escape.csv": csv("node_id,deps", "a,\x1b[2Jb"),
    "broken.json": '{"nodes": [',
    "seconds.json": json({ id: "a", seconds: "soon" }),
    "command.json": json({ id: "a", command: ["ls"] }),
    "twice.json": json({ id: "a", command: "ls", payload: { command: "pwd" } }),
    "typo.json": json({ id: "a", payload: { comand: "ls" } })
  }
  it.each([
    ["cycles.csv", /cycle "a" needs "b" needs "a"; cycle "s" needs "s"/],
    ["escape.csv", /escape.csv: row 2: .*\\u001b\[2Jb/],
    ["broken.json", /broken.json/],
    ["seconds.json", /node "a": seconds must be a number from 0 up, not "soon"/],
    ["command.json", /node "a": command must be a string/],
    ["twice.json", /node "a": command is given twice/],
    ["typo.json", /node "a": the field "comand" looks like command/],
    ["absent.csv", /cannot read .*absent.csv: no such file or directory/],
    ["absent.json", /cannot read .*absent.json: no such file or directory/],
    [".", /cannot read .*directory/],
    ["g.json 8", /put -- first/],
    ["-n 0", /whole number from 1 up/],
    ["-n 1.5", /whole number from 1 up/],
    ["--speed fast", /number above 0/],
    ["--policy best", /critical-path/],
    ["--dryrun", /Did you mean --dry-run/],
    ["--state --dry-run", /must be a path/],
    ["--encoding klingon", /must be an encoding/],
    ["--pool gpu", /gpu=2/],
    ["--graph g.png", /must end in/],
    ["g.json --target biuld", /"biuld" is not in the graph \(Did you mean "build"\?\)/],
    ["g.json --timeline g.json", /will not be overwritten/],
    ["g.json --timeline link.json", /will not be overwritten/],
    ["g.json --state s --timeline s/checkpoint.json", /will not be overwritten/],
    ["g.json --graph g.json/g.dot", /cannot write/],
    ["g.json --state g.json", /cannot (read|save) the state/]
  ])("%s", async (line, message) => {
    const here = folder(files)
    linkSync(here.path("g.json"), here.path("link.json"))
    const { code, err, started } = await here.run(...line.split(" "))
    expect(err).toMatch(message)
    expect(err).toMatch(/^error: \P{Cc}+\n$/u)
    expect([code, started, here.read("g.json")]).toEqual([2, [], files["g.json"]])
  })
})

describe("the live display", () => {
  it("shows what is running, and erases itself before the summary", async () => {
    const program = folder({ "g.csv": diamond }).program(["g.csv", "--speed", "50"], {
      columns: 80,
      rows: 24
    })
    await onTestClock(program, (fiber) => Effect.zipRight(TestClock.adjust("2 seconds"), Fiber.join(fiber)))
    const screens = program.seen.out.split("\r \x1b[J\r")
    expect(screens).toContainEqual(
      expect.stringMatching(/^█+░+ 1\/4 done, 2 running {2}0.50s\n. b 0.30s\n. c 0.30s\r.\[2A$/)
    )
    expect(screens.at(-1)).toMatch(/^(done .*\n)*\nFinished in 1.3s: 4 of 4 done\n$/)
  })

  it("fits any window", () => {
    const running = Array.from({ length: 64 }, (_, i) => [`${"构建👨‍🔧\n".repeat(i)}${i}`, i * 100] as const)
    const moment = { total: 23077, done: 10000, failed: 1000, blocked: 1000, elapsed: 9999, running }
    for (const columns of [2, 10, 30, 61, 200]) {
      for (const rows of [1, 2, 3, 10, 50]) {
        const lines = frame(moment, { columns, rows })
        expect(lines.length).toBeLessThanOrEqual(Math.max(1, rows - 1))
        for (const line of lines) expect(stringWidth(line)).toBeLessThan(columns)
        expect(lines.join("")).not.toMatch(/\p{Cc}/u)
      }
    }
    expect(frame({ ...moment, running: [["align_sample_0042", 1]] }, { columns: 21, rows: 9 })[1]).toMatch(
      / align_…e_0042 1.0s$/
    )
    expect(frame(moment, { columns: 80, rows: 24 }).at(-1)).toBe("… and 53 more")
  })
})
