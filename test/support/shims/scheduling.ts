import * as V4 from "effect4"

const { Effect } = V4

export const Schedule = {
  ...V4.Schedule,
  addDelay: (delayOf) => V4.Schedule.addDelay(({ output }) => Effect.succeed(delayOf(output))),
  collectAllInputs: () =>
    V4.Schedule.fromStep(
      Effect.sync(() => {
        const inputs: Array<unknown> = []
        return (_now, input) => (inputs.push(input), Effect.succeed([inputs, V4.Duration.zero]))
      })
    ),
  intersect: (self, that) => V4.Schedule.max([self, that]),
  whileInput: (holds) => V4.Schedule.while(({ input }) => holds(input))
}

/** Each fiber has a dispatcher of its own, so a test that spies on `scheduleTask` needs their prototype. */
export const Scheduler = {
  ...V4.Scheduler,
  defaultScheduler: Object.getPrototypeOf(new V4.Scheduler.MixedScheduler().makeDispatcher())
}

export const Clock = { ...V4.Clock, make: () => Object.create(Effect.runSync(V4.Clock.Clock)) }

export const STM = {
  all: (transactions) => Effect.tx(Effect.all(transactions)),
  commit: Effect.tx,
  map: Effect.map,
  retryUntil: (self, holds) =>
    Effect.tx(Effect.flatMap(self, (value) => (holds(value) ? Effect.succeed(value) : Effect.txRetry)))
}
