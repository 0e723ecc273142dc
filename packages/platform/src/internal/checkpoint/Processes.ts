/** Telling whether the process and the thread that took a lock still run, although their numbers may have gone to others. */
import { type FileSystem, isNotFound, type PlatformError } from "@topoqueue/compat/Files"
import { crc32, toHex } from "@topoqueue/formats/journal/Checksum"
import * as Effect from "effect/Effect"
import { uniqueWord } from "../Paths.js"

export interface Process {
  readonly pid: number
  /** When it started, in ticks since the machine did. 0 where there is no `/proc` to say. */
  readonly start: number
  /** Equal for processes that can see each other: on one machine, since one boot, in one container. */
  readonly space: string
}

export interface Thread {
  readonly id: number
  /** As for a process. */
  readonly start: number
}

/** Of a process or a thread, by its directory in `/proc`. It is -1 for one that has died and is yet to be reaped. */
const readStart = (fs: FileSystem, entry: string): Effect.Effect<number | undefined, PlatformError> =>
  Effect.map(fs.readFileString(`/proc/${entry}/stat`), (text) => {
    // The fields after the name, which may itself hold anything.
    const fields = text.slice(text.lastIndexOf(")") + 2).split(" ")
    return fields[0] === "Z" ? -1 : Number(fields[19]) || undefined
  })

/** Nothing if it cannot be read. */
const startOf = (fs: FileSystem, entry: string): Effect.Effect<number | undefined> =>
  Effect.orElseSucceed(readStart(fs, entry), () => undefined)

const hostName = (): string => {
  try {
    return globalThis.process?.getBuiltinModule?.("node:os").hostname() ?? ""
  } catch {
    // Deno refuses without `--allow-sys`. A name that nobody shares has the holder judged by its touches alone.
    return uniqueWord()
  }
}

export const thisProcess = (fs: FileSystem): Effect.Effect<Process> =>
  Effect.gen(function* () {
    const pid = globalThis.process?.pid ?? 0
    const space = yield* Effect.orElseSucceed(
      Effect.all([fs.readFileString("/proc/sys/kernel/random/boot_id"), fs.readLink("/proc/self/ns/pid")]),
      () => [hostName()]
    )
    const start = (yield* startOf(fs, `${pid}`)) ?? 0
    return { pid, start, space: toHex(crc32(new TextEncoder().encode(space.join()))) }
  })

/** Not through a `FileSystem`, whose calls run on other threads. */
const thisThreadId = (): number | undefined => {
  try {
    const link = globalThis.process.getBuiltinModule("node:fs").readlinkSync("/proc/thread-self")
    const [pid, , id] = link.split("/").map(Number)
    return pid === globalThis.process.pid ? id : undefined
  } catch {
    return undefined
  }
}

/** Nothing where there is no `/proc` to say. */
export const thisThread = (fs: FileSystem): Effect.Effect<Thread | undefined> =>
  Effect.gen(function* () {
    const id = thisThreadId()
    if (id === undefined) return undefined
    const start = yield* startOf(fs, `self/task/${id}`)
    return start === undefined ? undefined : { id, start }
  })

/** Of a thread of a process that is known to run. */
export const hasEnded = (fs: FileSystem, pid: number, { id, start }: Thread): Effect.Effect<boolean> =>
  Effect.match(readStart(fs, `${pid}/task/${id}`), {
    onSuccess: (actual) => actual !== undefined && actual !== start,
    onFailure: isNotFound
  })

const isGone = (pid: number): boolean => {
  try {
    // Signal 0 only asks.
    globalThis.process?.kill(pid, 0)
    return false
  } catch (error) {
    return (error as { readonly code?: unknown }).code === "ESRCH"
  }
}

/** Of a process in our own space. Nothing if some process has its number, and there is no telling which. */
export const isRunning = (fs: FileSystem, { pid, start }: Process): Effect.Effect<boolean | undefined> =>
  Effect.gen(function* () {
    if (isGone(pid)) return false
    const actual = start === 0 ? undefined : yield* startOf(fs, `${pid}`)
    return actual === undefined ? undefined : actual === start
  })
