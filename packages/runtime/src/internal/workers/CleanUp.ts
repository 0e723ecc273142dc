/** Where a group gets its tasks after a fatal failure, in place of the whole queue. */
import type { Task } from "@topoqueue/core/graph/Node"
import { type CleanUp as Plan, cleanUpIn, follow } from "@topoqueue/core/queries/CleanUp"
import type { Step } from "@topoqueue/core/state/Step"
import { cancel } from "@topoqueue/core/transitions/Cancel"
import type * as Effect from "effect/Effect"
import { Alarm } from "../queue/Alarm.js"
import type { Listener } from "../queue/Engine.js"
import { type Parts, tidyAfter } from "../queue/Reporting.js"

/** It does not park as a taker, which would be woken for each READY node that it must leave alone. */
export class CleanUp<P, A> {
  private known: Plan | undefined = undefined
  /** There has been a change that `known` could not follow. */
  private isStale = true
  private readonly alarm: Alarm
  private readonly listener: Listener

  constructor(
    private readonly parts: Parts<P, A>,
    private readonly behind: ReadonlySet<string>,
    wake: () => void
  ) {
    const { engine } = parts
    this.alarm = new Alarm(engine.clock, engine.fork, () => ((this.isStale = true), wake()))
    this.listener = ({ events }) => {
      this.isStale ||= !follow(this.known!, engine.latest, events)
      wake()
    }
    engine.listeners.add(this.listener)
  }

  get plan(): Plan {
    if (this.isStale) this.known = cleanUpIn(this.parts.engine.current, this.behind)
    this.isStale = false
    return this.known!
  }

  /** What is in line is used up first, or each clean-up that fails would cost a walk of the graph. */
  take(): Task<P> | undefined {
    const { engine } = this.parts
    const id = this.known?.ready.take(engine.current) ?? this.plan.ready.take(engine.current)
    return id === undefined ? undefined : engine.takeNode(id)
  }

  /** Has the group woken when a retry is due. Gives work to do first, if there is any. */
  park(): Effect.Effect<void> | undefined {
    const { toCancel, nextRetryAt } = this.plan
    this.alarm.set(nextRetryAt)
    if (toCancel.length === 0) return undefined
    const step = this.parts.engine.commit((draft) => cancel(draft, toCancel, false))
    return tidyAfter(this.parts, step as Step<P, unknown>)
  }

  close(): void {
    this.alarm.set(undefined)
    this.parts.engine.listeners.delete(this.listener)
  }
}
