/** Delivers a queue's events to its sink, in order, on a fiber that lives only while there are any. */
import { catchCause } from "@topoqueue/compat/Effects"
import { makeFiberMark, onAbort } from "@topoqueue/compat/Fibers"
import type { Fork } from "@topoqueue/compat/Shared"
import type { Event } from "@topoqueue/core/Event"
import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import { loggable } from "../Causes.js"
import type { EventSink } from "../../EventSink.js"
import { unbind } from "../Services.js"
import { Signal } from "../Signal.js"

const MAX_BACKLOG = 1024

export class Outbox {
  private batch: Array<Event> = []
  private position = 0
  private nextBatch: Array<Event> = []
  private posted = 0
  private delivered = 0
  private isDelivering = false
  /** How many fibers of the sink are waiting on the queue. */
  private sinkWaits = 0
  private readonly progress = new Signal()
  /** The sink must never be made to wait for itself. */
  private readonly insideSink = makeFiberMark()
  private readonly delivery: Effect.Effect<void>

  constructor(
    sink: EventSink,
    private readonly fork: Fork,
    private readonly onRoom: () => void
  ) {
    const { emit } = sink
    const unbound = unbind(emit)
    const deliverAll = this.deliverAll((event) =>
      unbound && sink.emit === emit ? unbound.call(event) : sink.emit(event)
    )
    this.delivery = onAbort(this.insideSink.around(unbound?.provide(deliverAll) ?? deliverAll), (defect) =>
      Effect.map(this.skip(defect), () => this.fork(this.delivery))
    )
  }

  /** Whether producers should wait. Not while the sink is waiting for them. */
  get isFull(): boolean {
    return this.posted - this.delivered >= MAX_BACKLOG && this.sinkWaits === 0
  }

  post(events: ReadonlyArray<Event>): void {
    for (let i = 0; i < events.length; i++) this.nextBatch.push(events[i]!)
    this.posted += events.length
    if (this.isDelivering || events.length === 0) return
    this.isDelivering = true
    this.fork(this.delivery)
  }

  /** Waits until the backlog is short. */
  awaitRoom(): Effect.Effect<void> {
    return Effect.flatMap(this.insideSink.isSet, (isInside) =>
      isInside ? Effect.void : this.progress.until(() => !this.isFull)
    )
  }

  /** Waits for the events so far. Says whether there is none left that the caller could wait for. */
  flush(): Effect.Effect<boolean> {
    return Effect.flatMap(this.insideSink.isSet, (isInside) => {
      if (isInside) return Effect.succeed(true)
      const { posted } = this
      const caughtUp = this.progress.until(() => this.delivered >= posted)
      return Effect.map(caughtUp, () => this.delivered === this.posted)
    })
  }

  /** Wraps a wait on the queue. If it is the sink that waits, producers go on, or neither ever would. */
  whileWaiting<A, E, R>(wait: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> {
    const begin = Effect.sync(() => {
      this.sinkWaits++
      this.progress.notify()
      this.onRoom()
    })
    const end = Effect.sync(() => this.sinkWaits--)
    return Effect.flatMap(this.insideSink.isSet, (isInside) =>
      isInside
        ? Effect.acquireUseRelease(
            begin,
            () => wait,
            () => end
          )
        : wait
    )
  }

  /** One loop and one error handler serve a whole batch, so an event costs no more than its `emit`. */
  private deliverAll(emit: EventSink["emit"]): Effect.Effect<void> {
    const loop = Effect.whileLoop({
      while: () => this.hasMore(),
      body: () => emit(this.batch[this.position]!),
      step: () => this.countDelivery()
    })
    const all: Effect.Effect<void> = catchCause(loop, (cause) => Effect.flatMap(this.skip(cause), () => all))
    return all
  }

  private skip(cause: Cause<unknown>): Effect.Effect<void> {
    const { _tag, seq } = this.batch[this.position]!
    const warning = Effect.logWarning(`The event sink failed on ${_tag} ${seq}`, loggable(cause))
    return Effect.map(warning, () => this.countDelivery())
  }

  private hasMore(): boolean {
    if (this.position < this.batch.length) return true
    this.batch = this.nextBatch
    this.nextBatch = []
    this.position = 0
    return (this.isDelivering = this.batch.length > 0)
  }

  private countDelivery(): void {
    const wasFull = this.isFull
    this.position++
    this.delivered++
    this.progress.notify()
    if (wasFull && !this.isFull) this.onRoom()
  }
}
