/** What a run says of its jobs as it goes, and what a plan says of them beforehand. */
import { catchCause } from "@topoqueue/compat/Effects"
import { shielded } from "@topoqueue/compat/Fibers"
import { list, quote } from "@topoqueue/core/Wording"
import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import { loggable } from "../Causes.js"
import type { Entry } from "./Plan.js"

/** Why a job runs. `message` is for people. */
export type Reason = { readonly message: string } & (
  | { readonly _tag: "NotCacheable" }
  | { readonly _tag: "NotCached" }
  | { readonly _tag: "FingerprintChanged" }
  | { readonly _tag: "InputsChanged"; readonly ids: ReadonlyArray<string> }
  | { readonly _tag: "OutputsChanged" }
)

/** News of one job. Each job gets exactly one event that is not `Started`, before its run ends. */
export type Progress = { readonly id: string } & (
  | { readonly _tag: "Started"; readonly reason: Reason; readonly attempt: number }
  | { readonly _tag: "Done"; readonly result: unknown; readonly cached: boolean; readonly millis: number }
  | { readonly _tag: "Failed"; readonly cause: Cause<unknown> }
  | { readonly _tag: "Skipped"; readonly because: string | undefined }
  | { readonly _tag: "Stopped" }
)

/** What a run would do with one job. It is `MayRun` where only the new result of an input can tell. */
export type Planned = { readonly id: string } & (
  | { readonly _tag: "Cached" | "MayRun"; readonly reason?: undefined }
  | { readonly _tag: "WillRun"; readonly reason: Reason }
)

export const notCacheable = (message: string): Reason => ({ _tag: "NotCacheable", message })

export const noCache: Reason = notCacheable("the run has no cache")

export const notCached: Reason = { _tag: "NotCached", message: "it is not in the cache" }

export const fingerprintChanged: Reason = { _tag: "FingerprintChanged", message: "its fingerprint changed" }

export const outputsChanged: Reason = { _tag: "OutputsChanged", message: "its outputs changed" }

export const inputsChanged = (ids: ReadonlyArray<string>): Reason => ({
  _tag: "InputsChanged",
  ids,
  message: `its ${ids.length === 1 ? "input" : "inputs"} ${list(ids, quote, ", ", 5)} changed`
})

export type OnProgress<R = never> = (event: Progress) => Effect.Effect<unknown, unknown, R>

/** It runs to its end, and its failure is no job's. */
export const tell = (
  onProgress: OnProgress<unknown> | undefined,
  event: Progress
): Effect.Effect<unknown, never, unknown> =>
  onProgress === undefined
    ? Effect.void
    : Effect.uninterruptible(
        shielded(
          catchCause(
            Effect.suspend(() => onProgress(event)),
            (cause) => Effect.logWarning(`onProgress failed on job ${quote(event.id)}`, loggable(cause))
          )
        )
      )

/** For the jobs that have neither finished nor failed. `entries` has each after its inputs. `fatal` stopped the run. */
export const lastEvents = (
  entries: Iterable<Entry<unknown>>,
  fatal: string | undefined,
  isDue: (entry: Entry<unknown>) => boolean
): Array<Progress> => {
  const failedBehind = new Map<Entry<unknown>, string | undefined>()
  const events: Array<Progress> = []
  for (const entry of entries) {
    const { id } = entry.job
    if (entry.state === "done") continue
    const because =
      entry.state === "failed"
        ? id
        : entry.job.isExit
          ? undefined
          : entry.inputs.map((input) => failedBehind.get(input)).find((id) => id !== undefined)
    failedBehind.set(entry, because)
    if (entry.isTold || !isDue(entry)) continue
    entry.isTold = true
    if (entry.state === "planned") events.push({ _tag: "Skipped", id, because: because ?? fatal })
    else if (entry.state === "started") events.push({ _tag: "Stopped", id })
  }
  return events
}
