/**
 * Applies core's transitions to the one `TRef`, and tells everyone who is waiting.
 *
 * No transaction here retries or fails after it has written, so each runs exactly once. That is what makes
 * it safe to do the bookkeeping inside it, where no other fiber can come between a commit and its news.
 */
import * as Delays from "@topoqueue/core/machine/Delays"
import { isBuiltIn } from "@topoqueue/core/machine/Policy"
import type { Draft, Report, State } from "@topoqueue/core/machine/State"
import * as Step from "@topoqueue/core/machine/Step"
import * as Query from "@topoqueue/core/queries/Query"
import { isRefusal, type Refusal } from "@topoqueue/core/Refusal"
import * as Runs from "@topoqueue/core/transitions/Runs"
import type { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import * as Runtime from "effect/Runtime"
import { defaultScheduler } from "effect/Scheduler"
import * as STM from "effect/STM"
import * as TRef from "effect/TRef"
import type { EventSink } from "../EventSink.js"
import type { Task } from "../Node.js"
import type { QueueState } from "../QueueState.js"
import { Outbox } from "./Outbox.js"
import { mayPause, Pacer } from "./Pacer.js"
import type { RefusalTag } from "./refusals.js"
import { box, refill, unbox } from "./StateBox.js"
import { type Bell, type Outlook, Takers } from "./Takers.js"
import { Watchers } from "./Watchers.js"

export type Outcome<P, A, Tag extends RefusalTag> = Step.Step<P, A> | Refusal<Tag>

/** The value of a transition that cannot refuse. */
export const valueIn = <P, A>(outcome: Outcome<P, A, never>): A => (outcome as Step.Step<P, A>).value

export type Unmask = <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>

/** Is called inside each commit, and must neither throw nor run an effect. */
export type Listener = (report: Report) => void

/** More ops than lie between a commit and the caller's having its value. */
const OPS_TO_DELIVER = 64

const isDue = <P>(state: State<P>, now: number): boolean =>
  state.delays !== undefined && Delays.nextAt(state)! <= now

export class Engine<P> {
  readonly takers: Takers
  readonly outbox: Outbox | undefined
  readonly watchers = new Watchers<P>()
  readonly listeners = new Set<Listener>()
  private readonly pacer: Pacer
  private readonly runUnseen: typeof Step.run
  /** Whether `state` has handed out what `ref` holds. Anyone whose transaction waits on `ref` has read it. */
  private isSeen = false

  constructor(
    private readonly ref: TRef.TRef<QueueState<P>>,
    /** What `ref` holds. */
    private held: QueueState<P>,
    readonly clock: Clock,
    runtime: Runtime.Runtime<never>,
    sink: EventSink | undefined
  ) {
    // Not at once: the caller is inside a transaction.
    const fork = (effect: Effect.Effect<void>): Fiber.RuntimeFiber<void> =>
      Runtime.runFork(runtime, Effect.interruptible(effect), { immediate: false })
    this.runUnseen = isBuiltIn(this.latest.policy) ? Step.runInPlace : Step.run
    this.takers = new Takers(() => this.outlook(), clock, fork)
    this.pacer = new Pacer(() => fork(this.takers.review))
    this.outbox = sink && new Outbox(sink, fork, this.takers.review)
  }

  /** The state as last committed. Do not keep it: unless it has been seen, the next step may reuse it. */
  get latest(): State<P> {
    return unbox(this.held)
  }

  /** `latest`, as of now. Retry delays end when someone looks, so a queue needs no fiber and no `Scope`. */
  get current(): State<P> {
    return this.caughtUp(this.clock.unsafeCurrentTimeMillis())
  }

  /** `current`, to keep. */
  get state(): STM.STM<QueueState<P>> {
    return STM.map(TRef.get(this.ref), (held) => {
      this.isSeen = true
      const { current } = this
      return current === unbox(held) ? held : box(current)
    })
  }

  transact<A, Tag extends RefusalTag = never>(
    transition: Step.Transition<P, A, Tag>
  ): Effect.Effect<Outcome<P, A, Tag>> {
    const apply = TRef.modify(this.ref, (held): [Outcome<P, A, Tag>, QueueState<P>] => {
      const now = this.clock.unsafeCurrentTimeMillis()
      const step = Step.run(this.caughtUp(now), now, transition)
      if (isRefusal(step)) return [step, held]
      this.held = box(step.state)
      this.isSeen = false
      this.publish(step.report)
      return [step, this.held]
    })
    return STM.commit(STM.flatMap(apply, this.thenWake))
  }

  /**
   * Takes a task or marks one done at once, and goes on with `next`. Run the effect straight away, where it
   * cannot be interrupted. A transaction costs more than such a step, and while nobody has seen the state
   * there is nobody to tell the difference, so the step then changes what `ref` holds where it lies.
   */
  commitNow<A, B, E, R, Tag extends RefusalTag = never>(
    transition: Step.Transition<P, A, Tag>,
    next: (outcome: Outcome<P, A, Tag>) => Effect.Effect<B, E, R>
  ): Effect.Effect<B, E, R> {
    if (this.isSeen) return Effect.flatMap(this.transact(transition), next)
    const now = this.clock.unsafeCurrentTimeMillis()
    const step = this.runUnseen(this.caughtUp(now), now, transition)
    if (isRefusal(step)) return next(step)
    refill(this.held, step.state)
    this.publish(step.report)
    const offers = this.takers.wake()
    return offers === undefined ? next(step) : Effect.flatMap(offers, () => next(step))
  }

  /**
   * `commitNow` for a fiber that may be interrupted. An interrupt can reach a fiber only when it yields, so a
   * fiber that is about to yield does so first. Its task then gets all the way to the caller.
   */
  commitSoon<A, B, E, Tag extends RefusalTag = never>(
    transition: Step.Transition<P, A, Tag>,
    next: (outcome: Outcome<P, A, Tag>) => Effect.Effect<B, E>
  ): Effect.Effect<B, E> {
    return Effect.withFiberRuntime((fiber) => {
      const opsLeft = fiber.getFiberRef(FiberRef.currentMaxOpsBeforeYield) - fiber.currentOpCount
      if (opsLeft > OPS_TO_DELIVER && fiber.currentScheduler === defaultScheduler)
        return this.commitNow(transition, next)
      const commit = Effect.flatMap(this.transact(transition), next)
      return opsLeft > OPS_TO_DELIVER ? commit : Effect.zipRight(Effect.yieldNow(), commit)
    })
  }

  /** Commits a step that takes a task, or does nothing. */
  attempt<A>(take: Step.Transition<P, A>): Effect.Effect<A> {
    return this.commitSoon(take, (outcome) => Effect.succeed(valueIn(outcome)))
  }

  /** Takes the best task, whether or not this is a good moment. */
  readonly takeNow = (draft: Draft<P>): Task<P> | undefined => {
    Runs.advance(draft)
    return Runs.getReady(draft)
  }

  /** Takes the best task, unless the sink or the event loop needs to catch up first. */
  readonly take = (draft: Draft<P>): Task<P> | undefined => {
    if (this.isHeldUp) return undefined
    const task = this.takeNow(draft)
    if (task !== undefined) this.pacer.countTask(draft.now)
    return task
  }

  /** After `take` gave nothing: waits until it is worth another try, or someone rings the bell. */
  awaitWork(bell: Bell, restore: Unmask): Effect.Effect<void> {
    return Effect.withFiberRuntime((fiber) => {
      if (!mayPause(fiber)) this.pacer.endTurn()
      return this.takers.park(bell, restore)
    })
  }

  /** Marks a wait that only other fibers' progress can end. */
  waiting<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return this.outbox === undefined ? wait : this.outbox.whileWaiting(wait)
  }

  private get isHeldUp(): boolean {
    return this.pacer.isDue || this.outbox?.isFull === true
  }

  private readonly thenWake = <A>(outcome: A): STM.STM<A> => {
    const offers = this.takers.wake()
    return offers === undefined ? STM.succeed(outcome) : STM.as(offers, outcome)
  }

  private caughtUp(now: number): State<P> {
    const state = this.latest
    if (!isDue(state, now)) return state
    try {
      return (Step.run(state, now, Runs.advance) as Step.Step<P, void>).state
    } catch {
      // The policy threw on a retry. Takers meet that again as a defect; all else must go on working.
      return state
    }
  }

  private publish(report: Report): void {
    this.outbox?.post(report.events)
    this.watchers.afterCommit(this.latest, report)
    if (this.listeners.size > 0) for (const listener of this.listeners) listener(report)
  }

  private outlook(): Outlook {
    const state = this.latest
    if (Query.isExhausted(state)) return { wanted: Infinity, moreAt: undefined }
    if (this.isHeldUp) return { wanted: 0, moreAt: undefined }
    return state.delays !== undefined && isDue(state, this.clock.unsafeCurrentTimeMillis())
      ? { wanted: Query.takeable(state) + 1, moreAt: undefined }
      : { wanted: Query.takeable(state), moreAt: Delays.nextAt(state) }
  }
}
