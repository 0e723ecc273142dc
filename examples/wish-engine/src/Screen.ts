import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"

export interface Size {
  readonly columns: number
  readonly rows: number
}

/** Where the user reads. Tests provide their own. */
export class Screen extends Context.Tag("wish-engine/Screen")<
  Screen,
  {
    /** Waits while the reader is behind, so that output does not pile up in memory. */
    readonly out: (text: string) => Effect.Effect<void>
    readonly err: (text: string) => Effect.Effect<void>
    /** The present size of the terminal. Absent when the output is not one. */
    readonly size?: (() => Size) | undefined
    readonly hasColours: boolean
  }
>() {}
