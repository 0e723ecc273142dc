/** What only a real process can show: exit codes, signals, pipes and a crash. */
import { spawn } from "node:child_process"
import { once } from "node:events"
import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { expect, it, onTestFinished, vi } from "vitest"
import { csv, folder } from "./harness.js"

const root = fileURLToPath(new URL("../../..", import.meta.url))

/** As `npm start` does it, when typed in `directory`. */
const start = (directory: string, args: Array<string>, env = {}) => {
  const child = spawn(process.execPath, ["--import", "tsx", "examples/wish-engine/src/main.ts", ...args], {
    cwd: root,
    env: {
      ...process.env,
      INIT_CWD: directory,
      npm_lifecycle_event: "start",
      npm_package_name: "topoqueue",
      ...env
    }
  })
  onTestFinished(() => void child.kill())
  const seen = { out: "", err: "" }
  child.stdout.on("data", (chunk) => (seen.out += chunk))
  child.stderr.on("data", (chunk) => (seen.err += chunk))
  return {
    child,
    seen,
    shows: (pattern: RegExp) => vi.waitUntil(() => pattern.exec(seen.out), { timeout: 120_000 }),
    ended: once(child, "close").then(([code, signal]) => ({ code, signal, ...seen }))
  }
}

const isAlive = (pid: string) => {
  try {
    process.kill(Number(pid), 0)
    // A process that has ended stays a zombie where nothing reaps orphans, as in a container.
    return process.platform !== "linux" || !readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z ")
  } catch {
    return false
  }
}

it("carries on after SIGKILL, from the user's folder, and exits with 1 for a failed node", async () => {
  const here = folder({
    "g.csv": csv(
      "node_id,deps,command",
      "a,,echo a >> log",
      "b,a,test -f crashed || { touch crashed; kill -9 $PPID; }",
      "c,b,echo c >> log; false"
    )
  })
  expect(await start(here.directory, ["--state", "s", "g.csv"]).ended).toMatchObject({ signal: "SIGKILL" })
  expect(await start(here.directory, ["g.csv", "--state", "s"]).ended).toMatchObject({ code: 1, err: "" })
  expect(here.read("log")).toBe("a\nc\n")
})

it("refuses a second engine, and after SIGKILL ends a stubborn orphan before its command runs again", async () => {
  const first = "trap '' TERM; sleep 600 & echo $$ $! > pids; echo began; wait"
  const overlap = "for p in $(cat pids); do grep -s ') [^Z] ' /proc/$p/stat && exit 1; done; true"
  const here = folder({
    "g.csv": csv("node_id,deps,command", `a,,if test -f pids; then ${overlap}; else ${first}; fi`)
  })
  const { child, shows, ended } = start(here.directory, ["g.csv", "--state", "s"])
  await shows(/began/)
  const pids = here.read("pids").trim().split(" ")
  onTestFinished(() => pids.filter(isAlive).forEach((pid) => process.kill(Number(pid), "SIGKILL")))
  expect(await here.run("g.csv", "--state", "s")).toMatchObject({
    code: 2,
    err: expect.stringContaining(`in use by process ${child.pid}`)
  })
  child.kill("SIGKILL")
  await ended
  expect(pids.filter(isAlive)).toEqual(pids)
  expect(await here.run("g.csv", "--state", "s")).toMatchObject({
    code: 0,
    started: ["a"],
    err: `warning: stopping process group ${pids[0]}, which a killed run left\n`
  })
  expect(pids.filter(isAlive)).toEqual([])
})

it("on Ctrl-C, even a repeated one, stops children and grandchildren, even stubborn ones", async () => {
  const here = folder({
    "g.csv": csv(
      "node_id,deps,command",
      "polite,,trap 'echo tidied; exit' TERM; sleep 600 & echo pids $$ $!; wait",
      "stubborn,,trap '' TERM INT; sleep 600 & echo pids $$ $!; wait",
      "orphan,,sleep 600 & echo pids $!",
      "never,polite,"
    )
  })
  const { child, seen, shows, ended } = start(here.directory, ["g.csv", "-n", "3"])
  await shows(/(pids[^]*){3}\n/)
  const pids = Array.from(seen.out.matchAll(/pids (.*)/g)).flatMap((match) => match[1].split(" "))
  expect(pids.filter(isAlive).length).toBe(5)
  child.kill("SIGINT")
  await shows(/tidied/)
  child.kill("SIGINT")
  expect(await ended).toMatchObject({
    code: 130,
    err: "",
    out: expect.stringMatching(/Interrupted .* 0 of 4 done/)
  })
  await vi.waitFor(() => expect(pids.filter(isAlive)).toEqual([]), { timeout: 30_000 })
})

it("ends quietly, with its children, when its reader goes away", async () => {
  const here = folder({ "g.csv": csv("node_id,deps,command", "a,,echo pid $$; yes") })
  const { child, shows, ended } = start(here.directory, ["g.csv"])
  const [, pid] = await shows(/pid (\d+)\n/)
  child.stdout.destroy()
  expect(await ended).toMatchObject({ code: 141, err: "" })
  expect(isAlive(pid)).toBe(false)
})

it("honours a --dry-run that npm took for its own", async () =>
  expect(await start(folder().directory, [], { npm_config_dry_run: "true" }).ended).toMatchObject({
    code: 0,
    out: expect.stringMatching(/^Would run 8 nodes on 2 workers/)
  }))
