import { Effect, Logger, LogLevel } from "effect"

/** Gives what an effect logs, and prints none of it. */
export const logsOf = (effect: Effect.Effect<unknown, unknown, any>) =>
  Effect.suspend(() => {
    const logged: Array<unknown> = []
    const logger = Logger.make(({ message }) => void logged.push(...[message].flat()))
    return Effect.as(
      Effect.provide(
        Logger.withMinimumLogLevel(LogLevel.Info)(effect),
        Logger.replace(Logger.defaultLogger, logger)
      ),
      logged
    )
  })
