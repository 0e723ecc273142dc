import { Chunk, Effect } from "effect4"
import * as V4 from "effect4/testing/TestClock"

export const TestClock = {
  ...V4,
  sleeps: () =>
    V4.testClockWith((clock) =>
      Effect.succeed(Chunk.fromIterable(clock.stateUnsafe().sleeps.map(([end]) => end)))
    )
}

export const TestContext = { TestContext: V4.layer() }

export const TestServices = { provideLive: V4.withLive }
