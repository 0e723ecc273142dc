/**
 * Texts by id, kept in a result log. A save that closely follows another is written with it a moment later. Whatever it
 * replaces is struck out first, so a kill can lose a result but never bring one back.
 */
import { catchCause } from "@topoqueue/compat/Effects"
import { suspendUntil } from "@topoqueue/compat/Fibers"
import type { PlatformError } from "@topoqueue/compat/Files"
import { quote } from "@topoqueue/core/Wording"
import { textOf } from "@topoqueue/formats/log/ResultLog"
import { DecodeError } from "@topoqueue/runtime/Errors"
import { describeCause } from "@topoqueue/runtime/internal/Toolkit"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Lock } from "../checkpoint/Lock.js"
import { pause } from "../RealTime.js"
import { makeTurns } from "../Turns.js"
import type { LogFile } from "./LogFile.js"
import type { Line } from "./Scan.js"

/** How long a save is held back, so that those which follow it share its write. */
const BATCH_MILLIS = 20

/** Past either of these, saves wait for the disk. That bounds what a kill can lose. */
const MAX_LAG_MILLIS = 50
const MAX_UNWRITTEN = 4 * 2 ** 20

const SYNC_MILLIS = 1000

/** While the store is open, less waste than this is not worth a rewrite. */
const MIN_WASTE = 64 * 2 ** 10

const now = performance.now.bind(performance)

export class Log {
  private readonly turns = makeTurns(1)
  private readonly unwritten = new Set<Line>()
  private unwrittenLength = 0
  /** When the oldest save that is not in the file was made. */
  private laggingSince = Infinity
  private lastSaveAt = -Infinity
  private lastSyncAt = now()
  private liveBytes = 0
  private hasFailed = false
  /** While `keepUp` is at something slow, nothing would write a save that was held back. */
  private isBusy = false
  private isClosed = false
  private onUnwritten: (() => void) | undefined = undefined

  constructor(
    private readonly file: LogFile,
    private readonly lines: Map<string, Line>,
    private readonly lock: Lock,
    private readonly path: string
  ) {
    for (const { length } of lines.values()) this.liveBytes += length
  }

  load(id: string): Effect.Effect<string | undefined, PlatformError | DecodeError> {
    const line = this.lines.get(id)
    if (line === undefined || line.text !== undefined) return Effect.succeed(line?.text)
    // It may have been replaced by the time that its turn comes.
    const read = this.inTurn(() =>
      this.lines.get(id) === line ? this.file.bytesOf(line) : Effect.succeed(undefined)
    )
    return Effect.flatMap(read, (bytes) => {
      if (bytes === undefined) return this.load(id)
      const text = textOf(bytes, 0, bytes.length - 1)
      const reason = `the result of ${quote(id)} is damaged: its checksum does not match`
      return text === undefined
        ? Effect.fail(new DecodeError({ path: [], reason, file: this.path }))
        : Effect.succeed(text)
    })
  }

  save(id: string, text: string): Effect.Effect<void, PlatformError> {
    if (this.lines.has(id)) return Effect.flatMap(this.remove(id), () => this.save(id, text))
    if (this.isClosed) return this.refuse()
    const line: Line = { id, text, offset: undefined, length: 0 }
    const time = now()
    // A lone save is written at once: whatever comes next may block the event loop.
    const isAlone = time - this.lastSaveAt > BATCH_MILLIS
    this.lastSaveAt = time
    this.laggingSince = Math.min(this.laggingSince, time)
    this.lines.set(id, line)
    this.unwritten.add(line)
    this.unwrittenLength += text.length
    const mustWait =
      isAlone ||
      this.hasFailed ||
      this.isBusy ||
      time - this.laggingSince > MAX_LAG_MILLIS ||
      this.unwrittenLength > MAX_UNWRITTEN
    this.onUnwritten?.()
    return mustWait ? Effect.onError(this.flush(), () => Effect.ignore(this.remove(id))) : Effect.void
  }

  remove(id: string): Effect.Effect<void, PlatformError> {
    if (!this.lines.has(id)) return Effect.void
    return this.inTurn(() => {
      const line = this.lines.get(id)
      if (line === undefined) return Effect.void
      return Effect.map(this.file.strikeOut(line), () => {
        this.lines.delete(id)
        this.unwritten.delete(line)
        this.liveBytes -= line.length
      })
    })
  }

  flush(): Effect.Effect<void, PlatformError> {
    return this.inTurn(() => this.write())
  }

  /** Writes what is held back, and tidies. A write that fails is tried again, and the next save fails with it. */
  keepUp(): Effect.Effect<never> {
    const due = suspendUntil<void, never>((resume) => {
      if (this.unwritten.size > 0) return resume(Effect.void)
      this.onUnwritten = () => ((this.onUnwritten = undefined), resume(Effect.void))
    })
    const round = this.inTurn(() => {
      this.isBusy = this.isWasteful(MIN_WASTE) || now() - this.lastSyncAt > SYNC_MILLIS
      return this.isBusy ? this.tidy(MIN_WASTE) : this.write()
    })
    const rest = (): Effect.Effect<void> => ((this.isBusy = true), pause(SYNC_MILLIS))
    return Effect.forever(
      due.pipe(
        Effect.andThen(pause(BATCH_MILLIS)),
        Effect.andThen(catchCause(round, rest)),
        Effect.map(() => (this.isBusy = false))
      )
    )
  }

  /** Leaves only the live lines. */
  compact(): Effect.Effect<void, PlatformError> {
    return this.inTurn(() => this.rewrite())
  }

  /** A finalizer has no typed error, and a result that is lost costs only a rerun. */
  close(): Effect.Effect<void> {
    const finish = this.inTurn(() => ((this.isClosed = true), this.tidy(0)))
    return Effect.andThen(
      catchCause(finish, (cause) =>
        Effect.logWarning(
          `The store ${quote(this.path)} may lack its last results: ${describeCause(Cause.squash(cause))}`
        )
      ),
      Effect.suspend(() => this.file.release())
    )
  }

  private isWasteful(minWaste: number): boolean {
    return this.file.size - this.liveBytes > Math.max(this.liveBytes, minWaste)
  }

  private tidy(minWaste: number): Effect.Effect<void, PlatformError> {
    this.lastSyncAt = now()
    const sync = Effect.suspend(() => this.file.sync())
    // A rewrite syncs too, but there may be no room for it.
    return Effect.flatMap(this.write(), () =>
      this.isWasteful(minWaste) ? Effect.onError(this.rewrite(), () => Effect.ignore(sync)) : sync
    )
  }

  private rewrite(): Effect.Effect<void, PlatformError> {
    return Effect.flatMap(this.lock.confirm, () =>
      this.file.rewrite([...this.lines.values()].filter(({ offset }) => offset !== undefined))
    )
  }

  private write(): Effect.Effect<void, PlatformError> {
    const lines = [...this.unwritten]
    if (lines.length === 0) return ((this.laggingSince = Infinity), (this.unwrittenLength = 0), Effect.void)
    const [startedAt, length] = [now(), this.unwrittenLength]
    const append = Effect.flatMap(this.lock.confirm, () => this.file.append(lines))
    return Effect.matchCauseEffect(append, {
      onFailure: (cause) => ((this.hasFailed = true), Effect.failCause(cause)),
      onSuccess: () => {
        for (const line of lines) {
          this.unwritten.delete(line)
          this.liveBytes += line.length
        }
        this.unwrittenLength -= length
        this.laggingSince = this.unwritten.size > 0 ? startedAt : Infinity
        this.hasFailed = false
        return Effect.void
      }
    })
  }

  private inTurn<A>(work: () => Effect.Effect<A, PlatformError>): Effect.Effect<A, PlatformError> {
    return this.turns(Effect.uninterruptible(Effect.suspend(() => (this.isClosed ? this.refuse() : work()))))
  }

  private refuse(): Effect.Effect<never> {
    return Effect.die(
      new Error(`The store ${quote(this.path)} is closed: provide its Layer around all that uses it`)
    )
  }
}
