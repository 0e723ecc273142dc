/** Delivers a queue's events to its sink, in order, on a fiber that lives only while there are any. */
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import type { EventSink } from "../EventSink.js"
import type { QueueEvent } from "../QueueEvent.js"
import { Signal } from "./Signal.js"

const MAX_BACKLOG = 1024

export class Outbox {
  private unsent: Array<ReadonlyArray<QueueEvent>> = []
  private posted = 0
  private delivered = 0
  private isDelivering = false
  /** How many fibers of the sink are waiting on the queue. */
  private sinkWaits = 0
  private readonly progress = new Signal()
  /** The sink must never be made to wait for itself. */
  private readonly insideSink = FiberRef.unsafeMake(false, { join: (parent) => parent })

  constructor(
    private readonly sink: EventSink,
    private readonly fork: (effect: Effect.Effect<void>) => void,
    private readonly onRoom: Effect.Effect<void>
  ) {}

  /** Whether producers should wait. Not while the sink is waiting for them. */
  get isFull(): boolean {
    return this.posted - this.delivered >= MAX_BACKLOG && this.sinkWaits === 0
  }

  get isEmpty(): boolean {
    return this.posted === this.delivered
  }

  post(events: ReadonlyArray<QueueEvent>): void {
    if (events.length === 0) return
    this.unsent.push(events)
    this.posted += events.length
    if (this.isDelivering) return
    this.isDelivering = true
    this.fork(Effect.locally(this.deliverAll(), this.insideSink, true))
  }

  /** Waits until the backlog is short. */
  awaitRoom(): Effect.Effect<void> {
    return Effect.suspend(() => (this.isFull ? this.waitUntil(() => !this.isFull) : Effect.void))
  }

  /** Waits for the events so far. Says whether there is none left that the caller could wait for. */
  flush(): Effect.Effect<boolean> {
    return Effect.flatMap(FiberRef.get(this.insideSink), (isInside) => {
      const { posted } = this
      return isInside
        ? Effect.succeed(true)
        : Effect.map(
            this.progress.until(() => this.delivered >= posted),
            () => this.isEmpty
          )
    })
  }

  /** Wraps a wait on the queue. If it is the sink that waits, producers go on, or neither ever would. */
  whileWaiting<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E> {
    const begin = Effect.suspend(() => {
      this.sinkWaits++
      this.progress.notify()
      return this.onRoom
    })
    const end = Effect.sync(() => this.sinkWaits--)
    return Effect.flatMap(FiberRef.get(this.insideSink), (isInside) =>
      isInside
        ? Effect.acquireUseRelease(
            begin,
            () => wait,
            () => end
          )
        : wait
    )
  }

  private waitUntil(holds: () => boolean): Effect.Effect<void> {
    return Effect.flatMap(FiberRef.get(this.insideSink), (isInside) =>
      isInside ? Effect.void : this.progress.until(holds)
    )
  }

  private deliverAll(): Effect.Effect<void> {
    return Effect.suspend(() => {
      const events = this.unsent.flat()
      this.unsent = []
      this.isDelivering = events.length > 0
      const batch = Effect.forEach(events, (event) => this.deliver(event), { discard: true })
      return this.isDelivering ? Effect.zipRight(batch, this.deliverAll()) : Effect.void
    })
  }

  private deliver(event: QueueEvent): Effect.Effect<void> {
    return Effect.suspend(() => this.sink.emit(event)).pipe(
      Effect.catchAllCause((cause) =>
        Effect.logWarning(`The event sink failed on ${event._tag} ${event.seq}`, cause)
      ),
      Effect.flatMap(() => {
        const wasFull = this.isFull
        this.delivered++
        this.progress.notify()
        return wasFull && !this.isFull ? this.onRoom : Effect.void
      })
    )
  }
}
