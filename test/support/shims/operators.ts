import {
  HashMap,
  Option,
  References,
  Result,
  Clock,
  Deferred,
  Effect as V4,
  Function,
  Latch,
  Metric,
  Scheduler,
  Semaphore
} from "effect4"

const { dual } = Function

/** Effect 3 takes a plain value, or a function that gives one, where Effect 4 wants an effect. */
const lifted = (next) => (value) => {
  const result = typeof next === "function" && !V4.isEffect(next) ? next(value) : next
  return V4.isEffect(result) ? result : V4.succeed(result)
}

const fork = (effect) => V4.forkChild(effect, { uninterruptible: "inherit" })

const toEffect = (value) =>
  Option.isOption(value)
    ? V4.fromOption(value)
    : Result.isResult(value)
      ? V4.fromResult(value)
      : Deferred.isDeferred(value)
        ? Deferred.await(value)
        : value

/** A `TestClock` brings a scheduler, which goes when the clock does. That of `runSync` stays. */
const withClock = (self, clock) =>
  V4.withFiber(({ cache: { scheduler } }) =>
    self.pipe(
      V4.provideService(
        Clock.Clock,
        Object.create(clock, {
          currentTimeMillisUnsafe: { value: clock.unsafeCurrentTimeMillis },
          currentTimeNanosUnsafe: { value: clock.unsafeCurrentTimeNanos ?? clock.currentTimeNanosUnsafe }
        })
      ),
      V4.provideService(
        Scheduler.Scheduler,
        scheduler.executionMode === "sync" ? scheduler : new Scheduler.MixedScheduler()
      )
    )
  )

export const Effect = {
  ...V4,
  async: V4.callback,
  catchAll: V4.catch,
  catchAllCause: V4.catchCause,
  catchAllDefect: V4.catchDefect,
  dieMessage: (message) => V4.die(new Error(message)),
  either: V4.result,
  exit: (self) => V4.exit(toEffect(self)),
  flatten: (self) => V4.flatMap(self, toEffect),
  fork,
  forkDaemon: (effect) => V4.forkDetach(effect, { uninterruptible: "inherit" }),
  forkAll: (effects) => fork(V4.all(effects, { concurrency: "unbounded" })),
  logAnnotations: V4.map(References.CurrentLogAnnotations, (all) =>
    HashMap.fromIterable(Object.entries(all))
  ),
  intoDeferred: Deferred.into,
  makeLatch: () =>
    V4.map(Latch.make(), (latch) =>
      Object.assign(
        V4.suspend(() => latch.await),
        { open: latch.open, await: latch.await, whenOpen: (effect) => latch.whenOpen(effect) }
      )
    ),
  once: (effect) => V4.cached(V4.asVoid(effect)),
  repeatN: dual(2, (self, times) =>
    V4.flatMap(V4.replicateEffect(self, times, { discard: true }), () => self)
  ),
  tagMetrics: dual(3, (self, key, value) =>
    V4.updateService(self, Metric.CurrentMetricAttributes, (tags) => ({ ...tags, [key]: value }))
  ),
  tap: dual(2, (self, next) => V4.tap(self, lifted(next))),
  unsafeMakeSemaphore: Semaphore.makeUnsafe,
  withClock: dual(2, withClock),
  withFiberRuntime: V4.withFiber,
  withMaxOpsBeforeYield: dual(2, (self, count) =>
    V4.provideService(self, Scheduler.MaxOpsBeforeYield, count)
  ),
  yieldNow: () => V4.yieldNow,
  zipLeft: dual(2, (self, that) => V4.tap(self, that)),
  zipRight: dual(2, (self, that) => V4.andThen(self, that))
}
