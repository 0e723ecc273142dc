/** Telling whether the process that took a lock still runs, although its number may since have gone to another. */
import type { FileSystem } from "@topoqueue/compat/Files"
import { crc32, toHex } from "@topoqueue/formats/Checksum"
import * as Effect from "effect/Effect"

export interface Process {
  readonly pid: number
  /** When it started, in ticks since the machine did. 0 where there is no `/proc` to say. */
  readonly start: number
  /** Equal for processes that can see each other: on one machine, since one boot, in one container. */
  readonly space: string
}

/** Nothing if it cannot be read, and -1 for one that has died and is yet to be reaped. */
const startOf = (fs: FileSystem, pid: number): Effect.Effect<number | undefined> =>
  fs.readFileString(`/proc/${pid}/stat`).pipe(
    Effect.map((text) => {
      // The fields after the name, which may itself hold anything.
      const fields = text.slice(text.lastIndexOf(")") + 2).split(" ")
      return fields[0] === "Z" ? -1 : Number(fields[19]) || undefined
    }),
    Effect.orElseSucceed(() => undefined)
  )

const hostName = (): string => globalThis.process?.getBuiltinModule?.("node:os").hostname() ?? ""

export const thisProcess = (fs: FileSystem): Effect.Effect<Process> =>
  Effect.gen(function* () {
    const pid = globalThis.process?.pid ?? 0
    const space = yield* Effect.orElseSucceed(
      Effect.all([fs.readFileString("/proc/sys/kernel/random/boot_id"), fs.readLink("/proc/self/ns/pid")]),
      () => [hostName()]
    )
    const start = (yield* startOf(fs, pid)) ?? 0
    return { pid, start, space: toHex(crc32(new TextEncoder().encode(space.join()))) }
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
    const actual = start === 0 ? undefined : yield* startOf(fs, pid)
    return actual === undefined ? undefined : actual === start
  })
