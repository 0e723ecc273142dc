/** The host's event loop, whichever host that is, and whether a test has replaced its timers. */

type Timer = (callback: () => void, millis?: number) => unknown

interface Host {
  readonly setTimeout: Timer
  readonly setImmediate?: Timer
  readonly MessageChannel?: new () => {
    readonly port1: { onmessage: () => void; close(): void }
    readonly port2: { postMessage(message: null): void }
  }
}

const host = globalThis as unknown as Host

/** Jest, Vitest and Sinon mark their timers. Those of Node's test runner are private methods of its own, bound. */
const isFake = (timer: Timer | undefined): boolean =>
  timer !== undefined && ("clock" in timer || "_isMockFunction" in timer || timer.name.startsWith("bound #"))

/** Fake timers fire only when the test says so. */
export const areTimersFake = (): boolean => isFake(host.setTimeout) || isFake(host.setImmediate)

/** Kept, in case it is later replaced in a way that does not show. */
const firstSetImmediate = areTimersFake() ? undefined : host.setImmediate

export const afterMillis = (millis: number, callback: () => void): void =>
  void host.setTimeout(callback, millis)

/** Browsers slow `setTimeout` to once a second in a background tab, but not messages. jsdom has only the timer. */
export const onNextTurn = (callback: () => void): void => {
  const setImmediate = firstSetImmediate ?? host.setImmediate
  if (setImmediate !== undefined) return void setImmediate(callback)
  if (host.MessageChannel === undefined) return afterMillis(0, callback)
  const { port1, port2 } = new host.MessageChannel()
  port1.onmessage = () => {
    port1.close()
    callback()
  }
  port2.postMessage(null)
}

let turn = 0
let isCounting = false

/** Goes up when the event loop turns. All queues share one callback, so that none is kept alive by waiting for it. */
export const currentTurn = (): number => {
  if (!isCounting && !areTimersFake()) {
    isCounting = true
    onNextTurn(() => {
      isCounting = false
      turn++
    })
  }
  return turn
}
