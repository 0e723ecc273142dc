/**
 * Keeps an open checkpoint current. Every few milliseconds it appends what has changed since the state that it last
 * wrote, and once those changes have grown large it _folds_ them into a new snapshot, while appending goes on.
 */
import { catchCause, hasInterruptsOnly, tapCause } from "@topoqueue/compat/Effects"
import { describePath } from "@topoqueue/core/Messages"
import { quote } from "@topoqueue/core/Wording"
import { describeCause, type KeptState, loggable, Signal } from "@topoqueue/runtime/internal/Toolkit"
import { type Stamp, writeBase, writeEntry } from "@topoqueue/formats/journal/Entries"
import { Salvage } from "@topoqueue/formats/snapshot/Salvage"
import type { Slices } from "@topoqueue/formats/snapshot/SnapshotSlices"
import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import { later, pause } from "../RealTime.js"
import { makeTurns } from "../Turns.js"
import type { Keeper, Saver } from "./Saver.js"
import type { Lock } from "./Lock.js"
import type { Location } from "./Location.js"
import { removeSegments, SegmentFile } from "./SegmentFile.js"
import { type SaveError, startOver, writeSnapshot } from "./SnapshotFile.js"

/** Between two appends. */
const PAUSE_MILLIS = 20

/** An append that takes longer holds back new tasks. So a kill loses at most twice this and one pause. */
const PATIENCE_MILLIS = 35

const RETRY_MILLIS = 500

/** During a fold there are two snapshots and two files of the journal. This share of one for each keeps all within three. */
const FOLD_AT_SHARE = 0.3
const MIN_FOLD_BYTES = 64 * 1024

class Journal<P> implements Keeper<P> {
  private readonly news = new Signal()
  private readonly foldInTurn = makeTurns(1)
  private readonly salvage = new Salvage()
  private hasWarned = false
  private hasChanged = true
  private isFailing = false
  private onFull: (() => void) | undefined
  /** The state that the snapshot holds, as long as it is also the latest that was written. */
  private folded: KeptState<P> | undefined

  constructor(
    private readonly saver: Saver<P>,
    private readonly location: Location,
    private readonly lock: Lock,
    private segment: SegmentFile,
    private snapshot: Stamp,
    private written: KeptState<P>
  ) {
    this.folded = written
  }

  readonly onChange = (): void => {
    if (this.hasChanged) return
    this.hasChanged = true
    this.news.notify()
  }

  append(state: KeptState<P>): Effect.Effect<void, SaveError> {
    const entry = writeEntry(this.written, state, describeCause, this.salvage)
    return Effect.flatMap(this.segment.append(entry), () => {
      if (state !== this.written) this.folded = undefined
      this.written = state
      if (this.isFull) this.onFull?.()
      this.news.notify()
      return this.warnOfLoss()
    })
  }

  get fold(): Effect.Effect<KeptState<P>, SaveError> {
    const { saver, location } = this
    // The checkpoint may have been closed while this waited for its turn.
    return this.foldInTurn(
      Effect.suspend(() =>
        saver.keeper === this ? this.foldNow(false) : saver.save(location.fs, location.path)
      )
    )
  }

  keepAppending(): Effect.Effect<never> {
    const flush = this.flush().pipe(
      Effect.map(() => ((this.isFailing = false), PAUSE_MILLIS)),
      (attempt) =>
        catchCause(attempt, (cause) => {
          const log = this.isFailing ? Effect.void : this.complain(cause)
          this.isFailing = this.hasChanged = true
          return Effect.as(log, RETRY_MILLIS)
        })
    )
    return Effect.forever(
      Effect.flatMap(
        Effect.andThen(
          this.news.until(() => this.hasChanged),
          flush
        ),
        pause
      )
    )
  }

  /** A fold starts a new file, so after one that fails the next waits until that has grown in its turn. */
  keepFolding(): Effect.Effect<never> {
    const fold = catchCause(this.foldInTurn(this.foldNow(true)), (cause) =>
      hasInterruptsOnly(cause) ? Effect.void : Effect.andThen(this.complain(cause), pause(RETRY_MILLIS))
    )
    return Effect.forever(
      Effect.andThen(
        this.news.until(() => this.isFull),
        fold
      )
    )
  }

  /**
   * Leaves the snapshot alone holding all. If it cannot be written, the journal stays. It is all one turn, since the
   * queue can outlive the scope: a write that came between would go to a file about to be removed, or meet our lock.
   */
  close(): Effect.Effect<void, SaveError> {
    const { saver, lock, location } = this
    const foldRest = (state: KeptState<P>): Effect.Effect<void, SaveError> =>
      Effect.flatMap(Effect.andThen(this.append(state), lock.confirm), () =>
        state === this.folded
          ? Effect.void
          : Effect.flatMap(
              startOver(location, () => this.slices(state)),
              ([segment]) => segment.close
            )
      )
    const stop = Effect.suspend(() => {
      saver.keeper = undefined
      return this.segment.close
    })
    return Effect.ensuring(saver.record(foldRest), stop).pipe(
      Effect.andThen(removeSegments(location, Infinity)),
      Effect.ensuring(lock.release),
      tapCause((cause) => this.complain(cause)),
      saver.inTurn,
      this.foldInTurn
    )
  }

  private get isFull(): boolean {
    return this.segment.size > Math.max(MIN_FOLD_BYTES, FOLD_AT_SHARE * this.snapshot.bytes)
  }

  /** Holds new tasks back if the run fills the new file before the fold is over. */
  private pacing<A, E>(folding: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return Effect.suspend(() => {
      let resume: (() => void) | undefined
      this.onFull = () => void (resume ??= this.saver.queue.holdBack())
      return Effect.ensuring(
        folding,
        Effect.sync(() => ((this.onFull = undefined), resume?.()))
      )
    })
  }

  private slices(state: KeptState<P>): Slices {
    return this.saver.slices(state, describeCause, this.salvage)
  }

  /** Once, since a program that makes one such node may make a million. */
  private warnOfLoss(): Effect.Effect<void> {
    const loss = this.salvage.firstLoss
    if (loss === undefined || this.hasWarned) return Effect.void
    this.hasWarned = true
    return Effect.logWarning(
      `The checkpoint ${quote(this.location.given)} leaves out what it cannot write, ` +
        `such as ${describePath(loss.path)}: ${loss.reason}`
    )
  }

  private complain(cause: Cause<unknown>): Effect.Effect<void> {
    return Effect.logError(`Could not write the checkpoint ${quote(this.location.given)}`, loggable(cause))
  }

  private flush(): Effect.Effect<KeptState<P>, SaveError> {
    const append = this.saver.record((state) => ((this.hasChanged = false), this.append(state)))
    return Effect.suspend(() => {
      let resume: (() => void) | undefined
      const callOff = later(PATIENCE_MILLIS, () => (resume = this.saver.queue.holdBack()))
      return Effect.ensuring(
        this.saver.inTurn(append),
        Effect.sync(() => (callOff(), resume?.()))
      )
    })
  }

  /** Later changes go to a new file, which names the snapshot just before that takes the old one's place. */
  private foldNow(canWait: boolean): Effect.Effect<KeptState<P>, SaveError> {
    const { saver, lock, location } = this
    const turnOver = (state: KeptState<P>): Effect.Effect<unknown, SaveError> =>
      lock.confirm.pipe(
        Effect.andThen(this.append(state)),
        Effect.flatMap(() =>
          SegmentFile.start(location, { follows: this.segment.checksum, over: this.snapshot })
        ),
        Effect.flatMap((next) => {
          const { close } = this.segment
          this.segment = next
          return close
        })
      )
    const beforeRename = (stamp: Stamp): Effect.Effect<void, SaveError> =>
      Effect.andThen(lock.confirm, saver.inTurn(this.segment.appendLine(writeBase(stamp))))
    return Effect.tap(saver.inTurn(saver.record(turnOver)), (state) =>
      writeSnapshot(location, { slices: () => this.slices(state), beforeRename, canWait }).pipe(
        Effect.flatMap((stamp) => {
          this.snapshot = stamp
          if (state === this.written) this.folded = state
          return removeSegments(location, this.segment.number)
        }),
        (folding) => this.pacing(folding)
      )
    )
  }
}

/** Writes the queue's snapshot, and keeps the files current until the scope closes. */
export const keep = <P>(
  saver: Saver<P>,
  location: Location,
  lock: Lock
): Effect.Effect<void, SaveError, Scope> =>
  Effect.gen(function* () {
    let journal!: Journal<P>
    const start = (state: KeptState<P>): Effect.Effect<void, SaveError> =>
      Effect.map(
        startOver(location, () => saver.slices(state, describeCause)),
        ([segment, stamp]) => {
          saver.keeper = journal = new Journal(saver, location, lock, segment, stamp, state)
          saver.queue.listeners.add(journal.onChange)
        }
      )
    yield* Effect.acquireRelease(saver.inTurn(saver.record(start)), () => {
      saver.queue.listeners.delete(journal.onChange)
      return Effect.orDie(journal.close())
    })
    // Finalizers run last first: these two stop, and then the journal closes.
    yield* Effect.forkScoped(Effect.interruptible(journal.keepAppending()))
    yield* Effect.forkScoped(Effect.interruptible(journal.keepFolding()))
  })
