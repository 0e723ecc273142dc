/** The requests of the overload table. They are seeded, so every server gets the same ones. */
import { WORKERS } from "../contenders/contender.js"

export const JOB_MILLIS = 20
export const REQUESTS = 400

/** A request is three jobs, and requests come twice as fast as the workers can serve them. */
const GAP_MILLIS = (3 * JOB_MILLIS) / WORKERS / 2

/** `random` has Poisson arrivals, and jobs of half to one and a half times the mean. */
export const loads = ["even", "random"] as const

export type Load = (typeof loads)[number]

export interface Request {
  /** In milliseconds from the start. */
  readonly arrival: number
  /** How long the two inputs and the join sleep. */
  readonly millis: readonly [number, number, number]
}

export const requestsOf = (load: Load, round: number): Array<Request> => {
  let seed = 1_234_567 * (round + 1)
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647
  const job = (): number => (load === "even" ? JOB_MILLIS : Math.round(JOB_MILLIS * (0.5 + random())))
  let arrival = 0
  return Array.from({ length: REQUESTS }, () => ({
    arrival: (arrival += GAP_MILLIS * (load === "even" ? 1 : -Math.log(random()))),
    millis: [job(), job(), job()]
  }))
}
