/** Running an effect for another fiber, and telling that fiber what went wrong. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { OnBehalf } from "../Shared.js"
import { captureServices } from "./Effects.js"

/** With this fiber's services, parent span and references. */
export const onBehalfOfCaller = <R>(): Effect.Effect<OnBehalf<R>, never, R> =>
  Effect.map(captureServices<R>(), (services) => (effect) => Effect.provide(effect, services))

/** `Cause.combine` would give two failures with equal errors as one. */
export const combineCauses = <E>(causes: ReadonlyArray<Cause.Cause<E>>): Cause.Cause<E> =>
  causes.length === 1 ? causes[0]! : Cause.fromReasons(causes.flatMap((cause) => cause.reasons))
