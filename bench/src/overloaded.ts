/** A child process: counts the requests that one server answers in time. Arguments: server, load, deadline, round. */
import * as Effect from "effect/Effect"
import { setTimeout as delay } from "node:timers/promises"
import { WORKERS } from "./contenders/contender.js"
import { reply } from "./harness.js"
import { type Load, type Request, requestsOf } from "./overload/load.js"
import { type Serve, type Server, servers } from "./overload/servers.js"

const WARM_UP_REQUESTS = 100

const [server, load, deadline, round] = process.argv.slice(2)

/** Requests come from timers outside Effect, as they would from a socket, so a slow server cannot hold them back. */
const answered = async (serve: Serve, requests: ReadonlyArray<Request>): Promise<number> => {
  let [running, peak] = [0, 0]
  const job = (millis: number): Effect.Effect<void> =>
    Effect.acquireUseRelease(
      Effect.sync(() => (peak = Math.max(peak, ++running))),
      () => Effect.sleep(millis),
      () => Effect.sync(() => running--)
    )
  const inTime = await Promise.all(
    requests.map(async ({ arrival, millis: [a, b, join] }) => {
      await delay(arrival)
      const answer = Effect.orDie(serve(job(a), job(b), job(join)))
      // The only failure left is the timeout. Anything else rejects, and is not taken for lateness.
      return Effect.runPromise(Effect.isSuccess(Effect.timeout(answer, Number(deadline))))
    })
  )
  if (peak > WORKERS) throw new Error(`ran ${peak} jobs at once`)
  return inTime.filter(Boolean).length
}

const measure = (requests: ReadonlyArray<Request>): Promise<number> =>
  Effect.gen(function* () {
    const serve = yield* servers[server as Server]
    return yield* Effect.promise(() => answered(serve, requests))
  }).pipe(Effect.scoped, Effect.runPromise)

await reply(async () => {
  const requests = requestsOf(load as Load, Number(round))
  await measure(requests.slice(0, WARM_UP_REQUESTS))
  return measure(requests)
})
