/** Where a group gets its tasks: from the whole queue, or after a fatal failure from its clean-up alone. */
import type { Task } from "@topoqueue/core/graph/Node"
import { slotOf } from "@topoqueue/core/graph/Graph"
import { type CleanUp as Plan, cleanUpIn, follow } from "@topoqueue/core/queries/CleanUp"
import { isExhausted } from "@topoqueue/core/queries/Query"
import type { Step } from "@topoqueue/core/state/Step"
import { cancel } from "@topoqueue/core/transitions/Cancel"
import { canStart } from "@topoqueue/core/transitions/Runs"
import type * as Effect from "effect/Effect"
import { Alarm } from "../queue/Alarm.js"
import type { Engine, Listener } from "../queue/Engine.js"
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
  /** There is none after a change that it cannot follow. */
  private known: Plan | undefined = undefined
  private readonly alarm: Alarm
  private readonly listener: Listener

  constructor(
    private readonly parts: Parts<P, A>,
    private readonly behind: ReadonlySet<string>,
    wake: () => void
  ) {
    const { engine } = parts
    this.alarm = new Alarm(engine.clock, engine.fork, () => ((this.known = undefined), wake()))
    this.listener = ({ events }) => {
      if (this.known !== undefined && !follow(this.known, engine.latest, events)) this.known = undefined
      wake()
    }
    engine.listeners.add(this.listener)
  }

  get plan(): Plan {
    return (this.known ??= cleanUpIn(this.parts.engine.current, this.behind))
  }

  get isEmpty(): boolean {
    return this.plan.toRun.size === 0
  }

  take(): Task<P> | undefined {
    const { engine } = this.parts
    const [{ ready }, state] = [this.plan, engine.current]
    const position = ready.findIndex((id) => canStart(state, slotOf(state.graph, id)!))
    return position < 0 ? undefined : engine.takeNode(ready.splice(position, 1)[0]!)
  }

  park(): Effect.Effect<void> | undefined {
    const { engine, results } = this.parts
    const { toCancel, nextRetryAt } = this.plan
    this.alarm.set(nextRetryAt)
    if (toCancel.length === 0) return undefined
    const { report } = engine.commit((draft) => cancel(draft, toCancel, false)) as Step<P, unknown>
    return tidyShielded(new ResultWriter(results), report)
  }

  close(): void {
    this.alarm.set(undefined)
    this.parts.engine.listeners.delete(this.listener)
  }
}
