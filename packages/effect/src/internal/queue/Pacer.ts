/**
 * Keeps a long run of quick tasks from starving timers and I/O. Effect's own yields let other fibers run, but
 * do not see to it that the event loop turns often enough.
 */
import { mayAwaitEventLoop } from "@topoqueue/compat/Fibers"
import { areTimersFake, onNextTurn } from "./EventLoop.js"

const MAX_TURN_MILLIS = 8
/** A handful of tasks never pauses, however slow the machine. */
const MIN_TASKS_PER_TURN = 16

export class Pacer {
  /** Whether takers are to let the event loop turn first. */
  isPaused = false
  private tasks = 0
  private turnStart = 0

  constructor(private readonly onResume: () => void) {}

  /** Ends the pause if the calling fiber cannot sit it out. */
  mustPause(): boolean {
    if (this.isPaused && (!mayAwaitEventLoop() || areTimersFake())) this.resume()
    return this.isPaused
  }

  countTask(now: number): void {
    if (this.tasks === 0) {
      if (areTimersFake()) return
      this.turnStart = now
      onNextTurn(() => {
        this.tasks = 0
        this.resume()
      })
    }
    if (++this.tasks < MIN_TASKS_PER_TURN || now - this.turnStart < MAX_TURN_MILLIS) return
    this.turnStart = now
    this.isPaused = mayAwaitEventLoop() && !areTimersFake()
  }

  private resume(): void {
    if (!this.isPaused) return
    this.isPaused = false
    this.onResume()
  }
}
