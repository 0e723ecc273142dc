/** Vitest fails the run if a worker is silent for a minute, which synchronous tests in a row can add up to. */
import { setImmediate } from "node:timers/promises"
import { afterEach } from "vitest"

afterEach(() => setImmediate())
