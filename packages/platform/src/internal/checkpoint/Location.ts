/** Where a checkpoint's files are: the snapshot at its path, and beside it those of the journal and the lock. */
import { type FileSystem, type PlatformError, reasonOf } from "@topoqueue/compat/Files"
import * as Effect from "effect/Effect"
import { beside, resolve, splitPath, stemOf } from "../Paths.js"

export interface Listing {
  /** The numbers of the journal's files, ascending. */
  readonly segments: ReadonlyArray<number>
  /** The part of each lock's name that says whose it is. */
  readonly holders: ReadonlyArray<string>
}

const noFiles = ["NotFound", "PermissionDenied", "BadResource"]

export class Location {
  private constructor(
    readonly fs: FileSystem,
    /** As the user gave it. */
    readonly given: string,
    /** With links followed. */
    readonly path: string
  ) {}

  static of(fs: FileSystem, given: string): Effect.Effect<Location> {
    return Effect.map(resolve(fs, given), (path) => new Location(fs, given, path))
  }

  get directory(): string {
    return splitPath(this.path).directory
  }

  get stem(): string {
    return stemOf(splitPath(this.path).name)
  }

  segment(number: number): string {
    return beside(this.path, `.${number}.journal`)
  }

  lock(holder: string): string {
    return beside(this.path, `.${holder}.lock`)
  }

  /** Fails if the directory cannot be listed. */
  get list(): Effect.Effect<Listing, PlatformError> {
    const start = `${this.stem}.`
    return Effect.map(this.fs.readDirectory(this.directory), (names) => {
      const endings = names.flatMap((name) => (name.startsWith(start) ? name.slice(start.length) : []))
      const matching = (pattern: RegExp): Array<string> =>
        endings.flatMap((ending) => pattern.exec(ending)?.[1] ?? [])
      return {
        segments: matching(/^([1-9]\d{0,14})\.journal$/)
          .map(Number)
          .sort((a, b) => a - b),
        holders: matching(/^(\d+-\d+-[0-9a-f]{8}-[0-9a-f]{12})\.lock$/)
      }
    })
  }

  /** `open` cannot lock a directory that it cannot list, so there is no journal in one. */
  get listIfAble(): Effect.Effect<Listing, PlatformError> {
    return Effect.catchIf(
      this.list,
      (error) => noFiles.includes(reasonOf(error)),
      () => Effect.succeed({ segments: [], holders: [] })
    )
  }
}
