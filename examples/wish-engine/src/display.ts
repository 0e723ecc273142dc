/** Shows a run as it goes: live on a terminal, and as plain lines anywhere else. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { Task } from "topoqueue"
import { type Counts, frame } from "./frame.js"
import { Screen, type Size } from "./Screen.js"
import { duration, label, printable } from "./text.js"

export type Outcome = "done" | "retry" | "failed" | "stopped"

export interface Display {
  readonly started: (task: Task<unknown>) => Effect.Effect<void>
  readonly printed: (task: Task<unknown>, lines: ReadonlyArray<string>) => Effect.Effect<void>
  readonly ended: (task: Task<unknown>, outcome: Outcome, reason?: string) => Effect.Effect<void>
  readonly warn: (message: string) => Effect.Effect<void>
}

const REDRAW_EVERY = "100 millis"
const MAX_UNWRITTEN = 65_536
// From the second column: tmux copies a screen that is erased from its top left corner into the scrollback.
const ERASE_BELOW = "\r \x1b[J\r"
const colours: Record<Outcome, number> = { done: 32, retry: 33, failed: 31, stopped: 33 }

type Print = (text: string) => Effect.Effect<void>

/** Gives a way to print above a frame that is kept up to date, and is erased when the scope closes. */
const liveArea = (
  out: Print,
  size: () => Size,
  draw: (size: Size) => Effect.Effect<ReadonlyArray<string>>
): Effect.Effect<Print, never, Scope> =>
  Effect.gen(function* () {
    let unwritten = ""
    const flush = (below: string): Effect.Effect<void> =>
      Effect.suspend(() => {
        const text = ERASE_BELOW + unwritten + below
        unwritten = ""
        return out(text)
      })
    // The cursor rests at the top of the frame, where a resized window cannot make us lose count of lines.
    const redraw = Effect.suspend(() => draw(size())).pipe(
      Effect.flatMap((lines) =>
        flush(`${lines.join("\n")}\r${lines.length > 1 ? `\x1b[${lines.length - 1}A` : ""}`)
      )
    )
    yield* Effect.addFinalizer(() => flush(""))
    yield* redraw.pipe(Effect.zipRight(Effect.sleep(REDRAW_EVERY)), Effect.forever, Effect.forkScoped)
    return (text) =>
      Effect.suspend(() => {
        unwritten += text
        return unwritten.length > MAX_UNWRITTEN ? redraw : Effect.void
      })
  })

export const makeDisplay = (counts: Effect.Effect<Counts>): Effect.Effect<Display, never, Screen | Scope> =>
  Effect.gen(function* () {
    const { out, err, size, hasColours } = yield* Screen
    const clock = yield* Clock.clockWith(Effect.succeed)
    const now = (): number => clock.unsafeCurrentTimeMillis() / 1000
    const began = now()
    const startTimes = new Map<string, number>()

    const draw = (window: Size): Effect.Effect<ReadonlyArray<string>> =>
      Effect.map(counts, (tally) => {
        const running = Array.from(startTimes, ([id, start]) => [id, now() - start] as const)
        return frame({ ...tally, running, elapsed: now() - began }, window)
      })
    const print = size === undefined ? out : yield* liveArea(out, size, draw)
    const heading = (outcome: Outcome): string =>
      hasColours ? `\x1b[${colours[outcome]}m${outcome.padEnd(7)}\x1b[0m` : outcome.padEnd(7)

    return {
      started: ({ id }) =>
        Effect.suspend(() => {
          startTimes.set(id, now())
          return size === undefined ? print(`start   ${label(id)}\n`) : Effect.void
        }),
      warn: (message) => (size === undefined ? err : print)(`warning: ${printable(message)}\n`),
      printed: ({ id }, lines) => print(lines.map((line) => `        ${label(id)} | ${line}\n`).join("")),
      ended: ({ id, attempts, maxRetries }, outcome, reason) =>
        Effect.suspend(() => {
          const took = duration(now() - (startTimes.get(id) ?? now()))
          startTimes.delete(id)
          const isOneOfMany = attempts > 0 || outcome === "retry"
          const attempt = isOneOfMany ? `, attempt ${attempts + 1} of ${maxRetries + 1}` : ""
          const why = reason === undefined ? "" : `: ${printable(reason)}`
          return print(`${heading(outcome)} ${label(id)} (${took}${attempt})${why}\n`)
        })
    }
  })
