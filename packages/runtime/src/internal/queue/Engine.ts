/**
 * Applies core's transitions to a queue's state, and tells everyone who is waiting. A commit is a plain
 * function call, so no fiber can come between a change and its news. Those who are told run later.
 */
import type { Clock, Fork } from "@topoqueue/compat/Shared"
import type { Transaction } from "@topoqueue/compat/Transactions"
import type { Task } from "@topoqueue/core/graph/Node"
import * as Delays from "@topoqueue/core/scheduling/Delays"
import type { Report, State } from "@topoqueue/core/state/State"
import * as Step from "@topoqueue/core/state/Step"
import * as Query from "@topoqueue/core/queries/Query"
import { isRefusal, type Refusal } from "@topoqueue/core/Refusal"
import * as Quick from "@topoqueue/core/transitions/Quick"
import * as Runs from "@topoqueue/core/transitions/Runs"
import type * as Effect from "effect/Effect"
import type { EventSink } from "../../EventSink.js"
import type { RefusalTag } from "../Refusals.js"
import type { QueueState } from "../StateBox.js"
import { Alarm } from "./Alarm.js"
import { Attempts } from "./Attempts.js"
import { Outbox } from "./Outbox.js"
import { Pacer } from "./Pacer.js"
import { Prelude } from "./Prelude.js"
import type { StateRef } from "./StateRef.js"
import { type Taker, Takers } from "./Takers.js"
import { Watchers } from "./Watchers.js"

/** A transition that cannot refuse always gives a step. */
export type Outcome<P, A, Tag extends RefusalTag> = [Tag] extends [never]
  ? Step.Step<P, A>
  : Step.Step<P, A> | Refusal<Tag>

declare const Kept: unique symbol

/** A state that will never change. Any other may be changed in place by the next commit. */
export type KeptState<P> = State<P> & { readonly [Kept]: true }

/** Is called inside each commit, and must neither throw nor run an effect. */
export type Listener = (report: Report) => void

const hasDueDelay = <P>(state: State<P>, now: number): boolean =>
  state.delays !== undefined && Delays.nextAt(state)! <= now

export class Engine<P> {
  readonly outbox: Outbox | undefined
  readonly watchers = new Watchers<P>(() => this.latest)
  readonly attempts = new Attempts<P>(() => this.latest)
  readonly listeners = new Set<Listener>()
  /** There is none once a task has been handed out. */
  prelude: Prelude | undefined = undefined
  /** By name. See `Toolkit.ts`. */
  extensions: Map<string, unknown> | undefined = undefined
  private readonly takers = new Takers()
  private readonly pacer = new Pacer(() => this.wakeTakers())
  private readonly alarm: Alarm
  private holds = 0

  constructor(
    private readonly ref: StateRef<P>,
    readonly clock: Clock,
    readonly fork: Fork,
    sink: EventSink | undefined
  ) {
    this.alarm = new Alarm(clock, fork, () => (ref.wakeReaders(), this.wakeTakers()))
    this.outbox = sink && new Outbox(sink, fork, () => this.wakeTakers())
  }

  /** The state as last committed. Do not keep it: the next step may change it in place. */
  get latest(): State<P> {
    return this.ref.latest
  }

  /** `latest`, as of now. Retry delays end when someone looks, so a queue needs no fiber and no `Scope`. */
  get current(): State<P> {
    return this.caughtUp(this.clock.now())
  }

  /** `current`, to keep or to wait on. */
  get state(): Transaction<QueueState<P>> {
    return this.ref.read(() => {
      if (this.latest.delays !== undefined) this.ref.checkOnReaders(() => this.wakeTakers())
      this.wakeTakers()
      return this.current
    })
  }

  /** `current`, to keep. */
  share(): KeptState<P> {
    this.ref.isShared = true
    return this.current as KeptState<P>
  }

  /** Takers wait, as they do for a slow sink, until the function that this gives is called. */
  holdBack(): () => void {
    this.holds++
    return () => {
      this.holds--
      this.wakeTakers()
    }
  }

  /** `takeWork` is called when the first task is about to be handed out, which waits for what it gives. */
  beforeFirstTask(takeWork: () => Effect.Effect<void> | undefined): void {
    this.prelude = new Prelude(takeWork, this.fork, () => this.holdBack())
  }

  /** The one way that the state changes. If the policy throws, so does this, and nothing has changed. */
  commit<A, Tag extends RefusalTag = never>(
    transition: Step.Transition<P, A, Tag> | Quick.Quick<P, A, Tag>
  ): Outcome<P, A, Tag> {
    const now = this.clock.now()
    const state = this.caughtUp(now)
    const step =
      typeof transition === "function"
        ? Step.run(state, now, transition)
        : this.ref.isShared
          ? Step.run(state, now, transition.transition)
          : transition.applyInPlace(state, now, this.hasAudience)
    if (!isRefusal(step)) {
      this.ref.set(step.state)
      this.announce(step.report)
    }
    return step as Outcome<P, A, Tag>
  }

  /** Takes the best task, whether or not this is a good moment. Only the prelude comes first. */
  poll(): Task<P> | undefined {
    return this.mayHaveTask() ? this.commit(Quick.takeBest<P>()).value : undefined
  }

  /** Whether `take` would give one. */
  hasTask(): boolean {
    if (!this.mayHandOut() || !this.mayHaveTask()) return false
    if (hasDueDelay(this.latest, this.clock.now())) this.commit(Runs.advance)
    return Query.nextReady(this.latest) !== undefined
  }

  /** Takes this node, whether or not it is the best. */
  takeNode(id: string): Task<P> | undefined {
    return this.handOut(this.commit((draft) => Runs.takeNode(draft, id)).value)
  }

  /** Takes the best task, unless the sink or the event loop needs to catch up first. */
  take(): Task<P> | undefined {
    return this.mayHandOut() ? this.handOut(this.poll()) : undefined
  }

  /** Marks a task done and, if `wantsTask`, does as `take` does. */
  markDoneAndTake(
    task: Task<P>,
    digest: string | undefined,
    kept: unknown,
    wantsTask: boolean
  ): Step.Step<P, Task<P> | undefined> {
    const step = this.commit(Quick.markDoneAndTake<P>(task, digest, kept, wantsTask && this.mayHandOut()))
    this.handOut(step.value)
    return step
  }

  /** After `take` gave nothing: has the taker woken when it is worth another try. */
  park(taker: Taker): void {
    this.takers.park(taker)
    this.wakeTakers()
  }

  /** Call it before the next try. */
  unpark(taker: Taker): void {
    this.takers.leave(taker)
  }

  /** For a taker that will not try again. The wake-up that it may have used goes to the next in line. */
  withdraw(taker: Taker): void {
    this.takers.leave(taker)
    this.wakeTakers()
  }

  /** Marks a wait that only other fibers' progress can end. */
  waiting<A, E, R>(wait: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> {
    return this.outbox === undefined ? wait : this.outbox.whileWaiting(wait)
  }

  /** It may not while the event loop, the sink or a checkpoint has to catch up. */
  mayHandOut(): boolean {
    return !this.pacer.mustPause() && !this.isHeld
  }

  /** Starts the prelude when the first task is due, and says no until that is over. */
  private mayHaveTask(): boolean {
    const state = this.latest
    if (Query.takeable(state) === 0 && state.delays === undefined) return false
    if (this.prelude === undefined) return true
    const isDue = Query.takeable(state) > 0 || hasDueDelay(state, this.clock.now())
    if (isDue && this.prelude.advance()) this.prelude = undefined
    return this.prelude === undefined
  }

  private get isHeld(): boolean {
    return this.holds > 0 || this.outbox?.isFull === true
  }

  private handOut(task: Task<P> | undefined): Task<P> | undefined {
    if (task !== undefined) this.pacer.countTask(this.latest.now)
    return task
  }

  private get hasAudience(): boolean {
    return this.outbox !== undefined || this.listeners.size > 0 || this.watchers.needEvents
  }

  private caughtUp(now: number): State<P> {
    const state = this.latest
    if (!hasDueDelay(state, now)) return state
    try {
      return (Step.run(state, now, Runs.advance) as Step.Step<P, void>).state
    } catch {
      // The policy threw on a retry. Takers meet that as a defect in `takeBest`; all else goes on working.
      return state
    }
  }

  private announce(report: Report): void {
    this.outbox?.post(report.events)
    this.watchers.afterCommit(report)
    this.attempts.afterCommit(report)
    if (this.listeners.size > 0) for (const listener of this.listeners) listener(report)
    if (Query.isExhausted(this.latest)) this.takers.wake(Infinity)
    this.wakeTakers()
  }

  /** Wakes as many takers as there is work for, and keeps a timer for as long as anyone waits on a delay. */
  wakeTakers(): void {
    const state = this.latest
    const now = state.delays === undefined ? state.now : this.clock.now()
    if (this.takers.isAnyParked && !this.isHeld) {
      const tasks = Query.takeable(state) + (hasDueDelay(state, now) ? 1 : 0)
      if (!this.pacer.isPaused) this.takers.wake(tasks)
      else if (tasks > 0) this.pacer.resumeOnNextTurn()
    }
    const isAwaited = state.delays !== undefined && (this.takers.isAnyParked || this.ref.mayHaveWaiter)
    const next = isAwaited ? Delays.nextAt(this.caughtUp(now)) : undefined
    this.alarm.set(next !== undefined && next > now ? next : undefined)
  }
}
