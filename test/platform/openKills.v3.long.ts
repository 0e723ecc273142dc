import { Effect } from "effect"
import { spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { createInterface } from "node:readline"
import { Checkpoint } from "topoqueue/platform"
import { expect } from "vitest"
import { major } from "../support/major.js"
import { bundled } from "../support/bundle.js"
import { doneIn, stateIn } from "./openSupport.js"
import { onDisk } from "./support.js"
import { compute, nodes } from "./workload.js"

const KILLS = 100

/** How many appends come before a fold depends on the disk, so a count alone could miss one of these. */
const named = [
  ...["running", "opening"].flatMap((phase) =>
    ["writeAll journal", "writeAll tmp", "rename tmp", "remove journal"].map((step) => `${phase}: ${step}`)
  ),
  "opening: remove lock",
  "opening: writeFile lock"
]

const child = bundled(new URL("openChild.ts", import.meta.url), major)

const watch = (...args: Array<unknown>) =>
  Effect.promise(async () => {
    const running = spawn(process.execPath, [child, ...args.map(String)], {
      stdio: ["ignore", "pipe", "inherit"]
    })
    const said: Array<any> = []
    createInterface(running.stdout).on("line", (line) => said.push(JSON.parse(line)))
    const [code, signal] = await once(running, "close")
    return { said, ending: signal ?? code }
  })

onDisk(
  `${KILLS} kills, at every step of the checkpoint's work, end with the right results`,
  function* (root) {
    const path = stateIn(root)
    const moments = new Set<string>()
    let done = new Set<string>()
    for (let kill = 0; kill < KILLS; kill++) {
      const { said, ending } = yield* watch(
        "work",
        root,
        3,
        named[kill - (KILLS - named.length)] ?? (kill * 7) % 31
      )
      expect(ending).toBe("SIGKILL")
      expect(said.filter(({ ran }) => done.has(ran))).toEqual([])
      moments.add(said.at(-1).killed)
      const saved = fs.existsSync(path) ? (yield* Checkpoint.load(path)).nodes : []
      const before = [...done]
      done = new Set(saved.filter((node) => node.state === "DONE").map((node) => node.id))
      expect(before.filter((id) => !done.has(id))).toEqual([])
    }
    expect(done.size).toBeGreaterThan(0)
    expect([...moments]).toEqual(expect.arrayContaining(named))

    const { said, ending } = yield* watch("work", root)
    const expected = new Map<string, string>()
    for (const { id, deps } of nodes)
      expected.set(
        id,
        compute(
          id,
          deps.map((dep) => expected.get(dep)!)
        )
      )
    expect([ending, said.at(-1).results]).toEqual([0, [...expected.values()]])
    expect(said.filter(({ ran }) => ran !== undefined)).toHaveLength(nodes.length - done.size)
    expect(fs.readdirSync(root).sort()).toEqual(["results", "state.json"])
  },
  900_000
)

onDisk("of 100,000 nodes, a kill loses only the last moment's", function* (root) {
  expect((yield* watch("large", root, 3016)).ending).toBe("SIGKILL")
  // Two workers finish at most 200 in 100 ms, and two more are running.
  expect(3016 - (yield* doneIn(stateIn(root)))).toBeLessThanOrEqual(202)
})
