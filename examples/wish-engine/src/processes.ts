/** Who is running: from `/proc` on Linux, and from `ps` elsewhere. */
import { spawnSync } from "node:child_process"
import { readdirSync, readFileSync, readlinkSync } from "node:fs"
import { hostname } from "node:os"

export interface Running {
  readonly pid: number
  readonly group: number
  /** Tells it from any other process that has had its number. */
  readonly start: string
  /** It has ended, and is yet to be reaped. */
  readonly isZombie: boolean
}

const hasProc = process.platform === "linux"

/** Where numbers of processes mean the same: one machine, and on Linux one boot and one container. */
export const thisSpace = (): string =>
  hasProc
    ? `${readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim()} ${readlinkSync("/proc/self/ns/pid")}`
    : hostname()

const fromProc = (pid: number): Array<Running> => {
  try {
    const text = readFileSync(`/proc/${pid}/stat`, "utf8")
    // The fields after the name, which may itself hold anything.
    const fields = text.slice(text.lastIndexOf(")") + 2).split(" ")
    return [{ pid, group: Number(fields[2]), start: fields[19]!, isZombie: fields[0] === "Z" }]
  } catch {
    return []
  }
}

const fromPs = (...which: Array<string>): Array<Running> => {
  const { stdout, error } = spawnSync("ps", [...which, "-o", "pid=,pgid=,stat=,lstart="], {
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C", TZ: "UTC" }
  })
  if (error) throw error
  return Array.from(stdout.matchAll(/^ *(\d+) +(\d+) +(\S+) +(.*\S)/gm), ([, pid, group, state, start]) => ({
    pid: Number(pid),
    group: Number(group),
    start: start!,
    isZombie: state!.startsWith("Z")
  }))
}

export const findProcess = (pid: number): Running | undefined =>
  (hasProc ? fromProc(pid) : fromPs("-p", String(pid)))[0]

export const isGroupAlive = (group: number): boolean =>
  (hasProc ? readdirSync("/proc").map(Number).filter(Number.isInteger).flatMap(fromProc) : fromPs("-A")).some(
    (other) => other.group === group && !other.isZombie
  )
