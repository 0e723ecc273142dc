/** What the user sees of a run, and of a plan. */
import { Cause, Effect } from "effect"
import type { Job } from "topoqueue/v4"

export type Screen = Record<"line" | "detail" | "status" | "error", (text: string) => void>

/** A terminal gets a `status` that is rewritten in place. A log gets each `detail` instead. */
export const makeScreen = (out: NodeJS.WriteStream): Screen => {
  const clear = out.isTTY ? "\r\x1b[K" : ""
  return {
    line: (text) => out.write(`${clear}${text}\n`),
    detail: (text) => out.isTTY || out.write(`${text}\n`),
    // A line that wraps could not be cleared.
    status: (text) => out.isTTY && out.write(clear + text.slice(0, (out.columns || 80) - 1)),
    error: (text) => (out.write(clear), console.error(text))
  }
}

const list = (counts: Record<string, number>): string =>
  Object.entries(counts)
    .map(([name, count]) => `${count} ${name}`)
    .join(", ")

export const showPlan = (plan: ReadonlyArray<Job.Planned>, screen: Screen): void => {
  const names = { WillRun: "will run", MayRun: "may run", Cached: "cached" } as const
  const counts = { "will run": 0, "may run": 0, cached: 0 }
  for (const { _tag, id, reason } of plan) {
    counts[names[_tag]]++
    screen.line(`${names[_tag]} ${id}${reason ? `: ${reason.message}` : ""}`)
  }
  screen.line(list(counts))
}

interface Report {
  readonly onProgress: (event: Job.Progress) => Effect.Effect<void>
  readonly hasFailures: () => boolean
  readonly end: Effect.Effect<void>
}

export const makeReport = (total: number, screen: Screen): Report => {
  const names = { Done: "ran", Failed: "failed", Stopped: "failed", Skipped: "skipped" } as const
  const counts = { ran: 0, cached: 0, failed: 0, skipped: 0 }
  const errors: Array<Error> = []
  let ended = 0
  const show = (event: Job.Progress): void => {
    if (event._tag === "Started") screen.line(`${event.id} starts: ${event.reason.message}`)
    else {
      const outcome = event._tag === "Done" && event.cached ? "cached" : names[event._tag]
      counts[outcome]++
      screen.detail(`[${++ended}/${total}] ${outcome} ${event.id}`)
      if (event._tag === "Failed") errors.push(...Cause.prettyErrors(event.cause))
    }
    screen.status(`[${ended}/${total}] ${list(counts)}`)
  }
  return {
    onProgress: (event) => Effect.sync(() => show(event)),
    hasFailures: () => counts.failed > 0,
    end: Effect.sync(() => {
      for (const { message } of errors) screen.error(message)
      screen.line(list(counts))
    })
  }
}
