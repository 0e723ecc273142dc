/**
 * Keeps a long run of quick tasks from starving timers and I/O. Effect's own yields let other fibers run, but
 * do not see to it that the event loop turns often enough.
 */
import { mayAwaitEventLoop } from "@topoqueue/compat/Fibers"
import { areTimersFake, currentTurn, onNextTurn } from "./EventLoop.js"

const MAX_TURN_MILLIS = 8
/** A handful of tasks never pauses, however slow the machine. */
const MIN_TASKS_PER_TURN = 16

export class Pacer {
  /** The turn of the event loop that `tasks` and `turnStart` are of. */
  private turn = -1
  private tasks = 0
  private turnStart = 0
  private isPausing = false
  private isAwaited = false

  constructor(private readonly onResume: () => void) {}

  /** Whether takers are to let the event loop turn first. */
  get isPaused(): boolean {
    return this.isPausing && this.turn === currentTurn()
  }

  /** Ends the pause if the calling fiber cannot sit it out. */
  mustPause(): boolean {
    if (this.isPaused && (!mayAwaitEventLoop() || areTimersFake())) this.resume()
    return this.isPaused
  }

  countTask(now: number): void {
    if (this.turn !== currentTurn()) {
      this.turn = currentTurn()
      this.tasks = 0
      this.turnStart = now
      this.isPausing = false
    }
    if (++this.tasks < MIN_TASKS_PER_TURN || now - this.turnStart < MAX_TURN_MILLIS) return
    this.turnStart = now
    this.isPausing = mayAwaitEventLoop() && !areTimersFake()
  }

  /** Call it only if the pause keeps a taker from a task: until the event loop turns, it holds on to the whole queue. */
  resumeOnNextTurn(): void {
    if (this.isAwaited) return
    this.isAwaited = true
    onNextTurn(() => {
      this.isAwaited = false
      this.resume()
    })
  }

  private resume(): void {
    this.isPausing = false
    this.onResume()
  }
}
