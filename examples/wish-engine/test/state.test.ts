import { Effect } from "effect"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { findProcess, isGroupAlive, thisSpace } from "../src/processes.js"
import { csv, folder, json } from "./harness.js"

const graph = (b: string, ...more: Array<string>) =>
  csv("node_id,deps,command", "a,,true", `b,a,${b}`, "c,b,true", "other,,true", ...more)

const setUp = (content: string, file = "g.csv") => {
  const here = folder({ [file]: content })
  return { ...here, again: (...args: Array<string>) => here.run(file, "--state", "my/state", "-n1", ...args) }
}

describe("--state", () => {
  it("skips what is done and tries the rest", async () => {
    const { again, write } = setUp(graph("test -f fixed"))
    expect(await again()).toMatchObject({ code: 1 })
    expect(await again()).toMatchObject({ code: 1, started: ["b"] })
    expect((await again("--dry-run")).out).toMatch(/^Would run 2 nodes .* skip 2 done/)
    write("fixed", "")
    expect(await again()).toMatchObject({
      code: 0,
      started: ["b", "c"],
      out: expect.stringContaining("4 of 4 done (2 in an earlier run)")
    })
    expect(await again("--speed", "7", "--policy", "fifo")).toMatchObject({ code: 0, started: [] })
  })

  it("gives a failed node all its retries again", async () => {
    const { again } = setUp(csv("node_id,deps,max_retries,command", "a,,2,false"))
    await again()
    expect((await again()).started).toEqual(["a", "a", "a"])
  })

  it("reruns a node whose command changed, and all that depends on it", async () => {
    const { again, write, read } = setUp(graph("echo secret"))
    await again()
    expect(read("my/state/checkpoint.json")).not.toContain("secret")
    write("g.csv", graph("echo changed"))
    expect((await again()).started).toEqual(["b", "c"])
    write("g.csv", graph("echo changed", "new,a,true"))
    expect((await again()).started).toEqual(["new"])
  })

  it("heeds both the command and the fingerprint of a JSON node", async () => {
    const node = (command: string, fingerprint: string) => json({ id: "a", command, fingerprint })
    const { again, write } = setUp("", "g.json")
    for (const [content, runs] of [
      [node("true", "1"), 1],
      [node("true", "1"), 0],
      [node("true", "2"), 1],
      [node(":", "2"), 1]
    ] as const) {
      write("g.json", content)
      expect((await again()).started).toHaveLength(runs)
    }
  })

  it("remembers the nodes that a target leaves out", async () => {
    const { again } = setUp(graph("false"))
    expect(await again("--target", "other")).toMatchObject({ code: 0, started: ["other"] })
    expect(await again("--target", "c")).toMatchObject({ code: 1, started: ["a", "b"] })
    expect(await again("--target", "a")).toMatchObject({ code: 0, started: [] })
    expect(await again()).toMatchObject({
      code: 1,
      started: ["b"],
      out: expect.stringContaining("2 of 4 done (2 in an earlier run), 1 failed, 1 blocked")
    })
  })

  it("builds x, then y, and then has nothing to do for x", async () => {
    const { again, read } = setUp(graph("true"))
    const states = () => JSON.parse(read("my/state/checkpoint.json")).nodes.map((node) => node.state)
    expect((await again("--target", "b")).started).toEqual(["a", "b"])
    expect(states()).toEqual(["DONE", "DONE", "READY", "READY"])
    expect(await again("--target", "other")).toMatchObject({
      started: ["other"],
      out: expect.stringMatching(/: 1 of 1 done\n/)
    })
    expect(await again("--target", "b")).toMatchObject({ code: 0, started: [] })
  })

  it("with --fail-fast, lets what is running finish, starts nothing, and carries on later", async () => {
    // The checkpoint shows when the queue has heard of the failure.
    const { again, write } = setUp(
      csv(
        "node_id,deps,command",
        "migrate,,until grep -qs FAILED my/state/checkpoint.json*; do sleep 0.05; done",
        "lint,,test -f fixed",
        "deploy,migrate,true"
      )
    )
    const { code, started, out } = await again("--fail-fast", "-n2")
    expect([code, started.sort()]).toEqual([1, ["lint", "migrate"]])
    expect(out).toMatch(/Stopped by a failure after .*: 1 of 3 done, 1 failed, 1 left\nFailed:\n.*lint/)
    write("fixed", "")
    const later = await again("--fail-fast")
    expect([later.code, later.started.sort()]).toEqual([0, ["deploy", "lint"]])
  })

  it("leaves a damaged checkpoint as it is, and says what to do", async () => {
    const { again, write, read } = setUp(graph("true"))
    write("my/state/checkpoint.json", '{"version": 1, "no')
    expect(await again()).toMatchObject({
      code: 2,
      started: [],
      err: expect.stringMatching(/^error: .*checkpoint.json.*Delete .*checkpoint.json to start afresh\n$/)
    })
    expect(read("my/state/checkpoint.json")).toBe('{"version": 1, "no')
  })

  it("finishes the run if saving stops working, and then says so", async () => {
    const { again } = setUp(graph("until rm -rf my && test ! -e my && echo > my; do :; done"))
    const { code, out, err } = await again()
    expect(out).toContain("4 of 4 done")
    expect(err).toMatch(/^warning: cannot save the state .*\nerror: cannot save the state .*\n$/)
    expect(code).toBe(2)
  })
})

it("opens a state folder of the first release", async () => {
  const { again, write } = setUp(graph("test -f fixed"))
  const released = new URL("../../../test/fixtures/wish-engine/checkpoint.json", import.meta.url)
  write("my/state/checkpoint.json", readFileSync(released))
  write("fixed", "")
  expect(await again()).toMatchObject({ code: 0, started: ["b", "c"], err: "" })
})

it("refuses a second engine on the same state, but not a dry run", async () => {
  const { again, write, path } = setUp(graph("touch began; until test -f go; do sleep 0.05; done"))
  const first = again()
  await vi.waitUntil(() => existsSync(path("began")), { timeout: 60_000 })
  const [second, dry] = [await again(), await again("--dry-run")]
  write("go", "")
  expect(await first).toMatchObject({ code: 0, err: "" })
  expect(second).toMatchObject({ code: 2, started: [] })
  expect(second.err).toBe(`error: the state in ${path("my/state")} is in use by process ${process.pid}\n`)
  expect(dry.code).toBe(0)
  expect(readdirSync(path("my/state"))).toEqual(["checkpoint.json"])
})

describe("a process group that the state folder lists", () => {
  const listed = (script: string, start?: string) => {
    const here = setUp(graph("true"))
    const child = spawn("sh", ["-c", script], { detached: true, cwd: here.directory })
    const group = child.pid!
    onTestFinished(() => void (isGroupAlive(group) && process.kill(-group, "SIGKILL")))
    here.write(`my/state/command-${group}.running`, `${thisSpace()}\n${start ?? findProcess(group)!.start}`)
    return { ...here, child, group }
  }

  it("is left alone if its number has gone to another process", async () => {
    const { again, group } = listed("sleep 600", "1")
    expect(await again()).toMatchObject({ code: 0, err: "" })
    expect(isGroupAlive(group)).toBe(true)
  })

  it("is waited for, and gets no signal, if its leader has gone", async () => {
    const { program, child, write, path } = listed("(until test -f go; do sleep 0.05; done; touch ended) &")
    await once(child, "exit")
    const { seen, effect } = program(["g.csv", "--state", "my/state"])
    const code = Effect.runPromise(effect)
    await vi.waitUntil(() => seen.err.includes("waiting for process group"), { timeout: 60_000 })
    expect(seen.out).not.toContain("start ")
    write("go", "")
    expect([await code, existsSync(path("ended"))]).toEqual([0, true])
  })
})
