/**
 * Keeps a long run of quick tasks from starving timers and I/O. Effect's own yields are microtasks, which
 * let other fibers run but not the event loop.
 */
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import { defaultScheduler } from "effect/Scheduler"

const MAX_TURN_MILLIS = 8
/** A handful of tasks never pauses, however slow the machine. */
const MIN_TASKS_PER_TURN = 16

interface Host {
  readonly setImmediate?: (callback: () => void) => unknown
  readonly MessageChannel: new () => {
    readonly port1: { onmessage: () => void; close(): void }
    readonly port2: { postMessage(message: null): void }
  }
}

// Read once, so that fake timers installed later cannot stop the queue.
const { setImmediate, MessageChannel } = globalThis as unknown as Host

/** Browsers slow `setTimeout` to once a second in a background tab, but not messages. */
const onNextTurn = (callback: () => void): void => {
  if (setImmediate !== undefined) return void setImmediate(callback)
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = () => {
    port1.close()
    callback()
  }
  port2.postMessage(null)
}

/** Under another scheduler, as in `Effect.runSync`, the event loop is not ours to wait for. */
export const mayPause = (fiber: Fiber.RuntimeFiber<unknown, unknown>): boolean =>
  fiber.currentScheduler === defaultScheduler

export class Pacer {
  /** Whether takers should let the event loop turn first. */
  isDue = false
  private tasks = 0
  private turnStart = 0

  constructor(private readonly onResume: () => void) {}

  countTask(now: number): void {
    if (this.tasks++ === 0) {
      this.turnStart = now
      onNextTurn(() => this.endTurn())
    }
    if (this.tasks >= MIN_TASKS_PER_TURN && now - this.turnStart >= MAX_TURN_MILLIS) {
      this.isDue = Option.exists(Fiber.getCurrentFiber(), mayPause)
    }
  }

  endTurn(): void {
    this.tasks = 0
    if (!this.isDue) return
    this.isDue = false
    this.onResume()
  }
}
