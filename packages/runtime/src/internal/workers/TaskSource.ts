/** Where a group gets its tasks: from the whole queue, or after a fatal failure from its clean-up alone. */
import type { Task } from "@topoqueue/core/graph/Node"
import { cleanUpIn } from "@topoqueue/core/queries/CleanUp"
import { isExhausted } from "@topoqueue/core/queries/Query"
import type { Step } from "@topoqueue/core/state/Step"
import { cancel } from "@topoqueue/core/transitions/Cancel"
import type * as Effect from "effect/Effect"
import { Alarm } from "../queue/Alarm.js"
import type { Engine } from "../queue/Engine.js"
import { type Parts, tidyShielded } from "../queue/Reporting.js"
import { ResultWriter } from "../queue/Results.js"
import type { Taker } from "../queue/Takers.js"

export interface TaskSource<P> {
  /** Whether no more tasks will come. Ask it after `take` has given none. */
  readonly isEmpty: boolean
  take(): Task<P> | undefined
  /** Has the group woken when it is worth another try. Gives work to do first, if there is any. */
  park(): Effect.Effect<void> | undefined
  close(): void
}

export class WholeQueue<P> implements TaskSource<P> {
  constructor(
    private readonly engine: Engine<P>,
    private readonly group: Taker
  ) {}

  get isEmpty(): boolean {
    return isExhausted(this.engine.latest)
  }

  take(): Task<P> | undefined {
    return this.engine.take()
  }

  park(): undefined {
    this.engine.park(this.group)
  }

  close(): void {
    this.engine.withdraw(this.group)
  }
}

/** It does not park as a taker, which would be woken for each READY node that it must leave alone. */
export class CleanUp<P, A> implements TaskSource<P> {
  private toStart: Array<string> = []
  private readonly alarm: Alarm

  constructor(
    private readonly parts: Parts<P, A>,
    private readonly behind: ReadonlySet<string>,
    private readonly wake: () => void
  ) {
    this.alarm = new Alarm(parts.engine.clock, parts.engine.fork, wake)
    parts.engine.listeners.add(wake)
  }

  get isEmpty(): boolean {
    return this.toRun.size === 0
  }

  get toRun(): ReadonlySet<string> {
    return cleanUpIn(this.parts.engine.current, this.behind).toRun
  }

  take(): Task<P> | undefined {
    const { engine } = this.parts
    if (this.toStart.length === 0)
      this.toStart = [...cleanUpIn(engine.current, this.behind).toStart].reverse()
    const id = this.toStart.pop()
    return id === undefined ? undefined : (engine.takeNode(id) ?? ((this.toStart = []), this.take()))
  }

  park(): Effect.Effect<void> | undefined {
    const { engine, results } = this.parts
    const { toCancel, nextRetryAt } = cleanUpIn(engine.current, this.behind)
    this.alarm.set(nextRetryAt)
    if (toCancel.length === 0) return undefined
    const { report } = engine.commit((draft) => cancel(draft, toCancel, false)) as Step<P, unknown>
    return tidyShielded(new ResultWriter(results), report)
  }

  close(): void {
    this.alarm.set(undefined)
    this.parts.engine.listeners.delete(this.wake)
  }
}
