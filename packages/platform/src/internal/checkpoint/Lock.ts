/**
 * One writer for a checkpoint. Each contender makes a file whose name says which process it is, and whose text says
 * which thread, and then looks for the files of others. Of two that overlap, at least one sees the other. No name is
 * used twice, so a dead holder's file can be removed with no race.
 */
import { busy, isNotFound, type PlatformError } from "@topoqueue/compat/Files"
import { CheckpointInUse } from "@topoqueue/runtime/Errors"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import { makeDirectory } from "../Directories.js"
import { exists, uniqueWord } from "../Paths.js"
import { pause } from "../RealTime.js"
import type { Location } from "./Location.js"
import { hasEnded, isRunning, type Process, thisProcess, thisThread, type Thread } from "./Processes.js"

/** How often a holder touches its file. */
const BEAT_MILLIS = 1000

/** A holder that cannot be asked about, as in another container, is dead once it has not done so for this long. */
const SILENCE_MILLIS = 30_000

const WATCH_MILLIS = 100

/** Of two that arrive together, the one whose name is later gives way. The other looks this often for it to do so. */
const LOOKS = 20

/** These live, even if this thread has been too busy to touch their files. */
const heldByThisThread = new Set<string>()

const processOf = (holder: string): Process => {
  const [pid, start, space] = holder.split("-")
  return { pid: Number(pid), start: Number(start), space: space! }
}

const threadLine = (thread: Thread | undefined): string =>
  thread === undefined ? "" : `${thread.id} ${thread.start}\n`

/** Nothing if the holder could not tell, or has yet to write it. */
const threadOf = (location: Location, holder: string): Effect.Effect<Thread | undefined> =>
  location.fs.readFileString(location.lock(holder)).pipe(
    Effect.map((text) => {
      const match = /^(\d+) (\d+)\n$/.exec(text)
      return match === null ? undefined : { id: Number(match[1]), start: Number(match[2]) }
    }),
    Effect.orElseSucceed(() => undefined)
  )

/** Nothing once the file has gone. */
const touchedAt = (location: Location, holder: string): Effect.Effect<number | undefined, PlatformError> =>
  location.fs.stat(location.lock(holder)).pipe(
    Effect.map(({ mtime }) => Option.getOrUndefined(mtime)?.getTime() ?? Date.now()),
    Effect.catchIf(isNotFound, () => Effect.succeed(undefined))
  )

const beats = (location: Location, holder: string): Effect.Effect<boolean, PlatformError> =>
  Effect.gen(function* () {
    const first = yield* touchedAt(location, holder)
    // A time in the future is from another machine's clock.
    const deadline = Math.min(first ?? -Infinity, Date.now()) + SILENCE_MILLIS
    while (Date.now() < deadline) {
      yield* pause(WATCH_MILLIS)
      const latest = yield* touchedAt(location, holder)
      if (latest !== first) return latest !== undefined
    }
    return false
  })

const wasTouchedLately = (location: Location, holder: string): Effect.Effect<boolean, PlatformError> =>
  Effect.map(touchedAt(location, holder), (time) => Date.now() - (time ?? 0) < SILENCE_MILLIS)

const isAlive = (location: Location, holder: string): Effect.Effect<boolean, PlatformError> =>
  Effect.gen(function* () {
    if (heldByThisThread.has(holder)) return true
    const [other, self] = [processOf(holder), yield* thisProcess(location.fs)]
    if (other.space !== self.space) return yield* beats(location, holder)
    const runs = yield* isRunning(location.fs, other)
    // One that we can see, but cannot tell from a newer process with its number, need not be watched.
    if (runs !== true) return runs ?? (yield* wasTouchedLately(location, holder))
    // A worker thread that is terminated runs no finalizer, and its process lives on.
    const thread = yield* threadOf(location, holder)
    if (thread !== undefined) return !(yield* hasEnded(location.fs, other.pid, thread))
    return other.pid !== self.pid || (yield* wasTouchedLately(location, holder))
  })

/** The first of `holders` that lives. The files of the dead ones before it are removed. */
const firstAlive = (
  location: Location,
  holders: ReadonlyArray<string>
): Effect.Effect<string | undefined, PlatformError> =>
  Effect.gen(function* () {
    for (const holder of holders) {
      if (yield* isAlive(location, holder)) return holder
      yield* location.fs.remove(location.lock(holder), { force: true })
    }
    return undefined
  })

const inUse = (location: Location, holder: string): CheckpointInUse =>
  new CheckpointInUse({ path: location.given, pid: processOf(holder).pid })

/** The error for the first of `holders` that lives. */
export const findHolder = (
  location: Location,
  holders: ReadonlyArray<string>
): Effect.Effect<CheckpointInUse | undefined, PlatformError> =>
  Effect.map(firstAlive(location, holders), (holder) =>
    holder === undefined ? undefined : inUse(location, holder)
  )

export interface Lock {
  /** Fails if the lock has been taken over, or removed. */
  readonly confirm: Effect.Effect<void, PlatformError>
  /** Ahead of the scope's end. */
  readonly release: Effect.Effect<void>
}

/** Makes a contender's file, and touches it for as long as it is there. */
const announce = (location: Location, holder: string): Effect.Effect<Lock, PlatformError, Scope> =>
  Effect.gen(function* () {
    const { fs } = location
    const file = location.lock(holder)
    const text = new TextEncoder().encode(threadLine(yield* thisThread(fs)))
    const remove = Effect.map(Effect.ignore(fs.remove(file)), () => void heldByThisThread.delete(holder))
    // A full disk may allow the file, and refuse its text.
    const create = Effect.onError(fs.writeFile(file, text, { flag: "wx" }), () => remove)
    yield* Effect.acquireRelease(
      Effect.map(create, () => heldByThisThread.add(holder)),
      () => remove
    )
    const touch = Effect.suspend(() => Effect.ignore(fs.utimes(file, new Date(), new Date())))
    const beat = yield* Effect.forkScoped(
      Effect.interruptible(Effect.forever(Effect.andThen(pause(BEAT_MILLIS), touch)))
    )
    const lost = Effect.fail(busy(location.given, "its lock was removed or taken over"))
    return {
      confirm: Effect.flatMap(exists(fs, file), (isThere) => (isThere ? Effect.void : lost)),
      release: Effect.andThen(Fiber.interrupt(beat), remove)
    }
  })

const outlastRivals = (
  location: Location,
  self: string
): Effect.Effect<void, CheckpointInUse | PlatformError> =>
  Effect.gen(function* () {
    for (let looks = 1; ; looks++) {
      const others = (yield* location.list).holders.filter((other) => other !== self)
      const rival = yield* firstAlive(location, others.sort())
      if (rival === undefined) return
      if (rival < self || looks === LOOKS) return yield* Effect.fail(inUse(location, rival))
      yield* pause(WATCH_MILLIS)
    }
  })

export const acquire = (location: Location): Effect.Effect<Lock, CheckpointInUse | PlatformError, Scope> =>
  Effect.gen(function* () {
    yield* makeDirectory(location.fs, location.directory)
    const refusal = yield* findHolder(location, (yield* location.list).holders)
    if (refusal !== undefined) return yield* Effect.fail(refusal)
    const { pid, start, space } = yield* thisProcess(location.fs)
    const self = `${pid}-${start}-${space}-${uniqueWord()}`
    const lock = yield* announce(location, self)
    yield* Effect.onError(outlastRivals(location, self), () => lock.release)
    return lock
  })
