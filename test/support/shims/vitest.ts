/** `it.effect` for Effect 4, whose own `@effect/vitest` needs a later vitest. */
import { Effect, Logger } from "effect4"
import * as TestClock from "effect4/testing/TestClock"
import { it as plain } from "vitest"

export { afterAll, afterEach, describe, expect, vi } from "vitest"

const run = (body, { signal }) =>
  Effect.suspend(body).pipe(Effect.provide([TestClock.layer(), Logger.layer([])]), Effect.asVoid, (test) =>
    Effect.runPromise(test, { signal })
  )

const effect = (name, body, timeout) => plain(name, (context) => run(() => body(context), context), timeout)

effect.each = (cases) => (name, body) =>
  plain.for(cases)(name, (one, context) => run(() => body(one), context))

export const it = Object.assign((...test) => plain(...test), { each: plain.each.bind(plain), effect })
