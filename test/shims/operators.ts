import { Clock, Deferred, Effect as V4, Function, Latch, Metric, Scheduler, Semaphore } from "effect4"

const { dual } = Function

/** Effect 3 takes a plain value, or a function that gives one, where Effect 4 wants an effect. */
const lifted = (next) => (value) => {
  const result = typeof next === "function" && !V4.isEffect(next) ? next(value) : next
  return V4.isEffect(result) ? result : V4.succeed(result)
}

const fork = (effect) => V4.forkChild(effect, { uninterruptible: "inherit" })

export const Effect = {
  ...V4,
  async: V4.callback,
  catchAll: V4.catch,
  catchAllCause: V4.catchCause,
  catchAllDefect: V4.catchDefect,
  dieMessage: (message) => V4.die(new Error(message)),
  either: V4.result,
  fork,
  intoDeferred: Deferred.into,
  makeLatch: Latch.make,
  once: (effect) => V4.cached(V4.asVoid(effect)),
  repeatN: dual(2, (self, times) =>
    V4.flatMap(V4.replicateEffect(self, times, { discard: true }), () => self)
  ),
  tagMetrics: dual(3, (self, key, value) =>
    V4.updateService(self, Metric.CurrentMetricAttributes, (tags) => ({ ...tags, [key]: value }))
  ),
  tap: dual(2, (self, next) => V4.tap(self, lifted(next))),
  unsafeMakeSemaphore: Semaphore.makeUnsafe,
  withClock: dual(2, (self, clock) => V4.provideService(self, Clock.Clock, clock)),
  withFiberRuntime: V4.withFiber,
  withMaxOpsBeforeYield: dual(2, (self, count) =>
    V4.provideService(self, Scheduler.MaxOpsBeforeYield, count)
  ),
  yieldNow: () => V4.yieldNow,
  zipLeft: dual(2, (self, that) => V4.tap(self, that)),
  zipRight: dual(2, (self, that) => V4.andThen(self, that))
}
