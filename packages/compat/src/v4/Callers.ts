/** Running an effect for another fiber, and telling that fiber what went wrong. */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { Scheduler } from "effect/Scheduler"
import type { OnBehalf } from "../Shared.js"
import { captureServices } from "./Effects.js"

/** With this fiber's services, parent span and references. */
export const onBehalfOfCaller = <R>(): Effect.Effect<OnBehalf<R>, never, R> =>
  Effect.map(captureServices<R>(), (services) => (effect) => Effect.provide(effect, services))

/** With this fiber's scheduler, but nothing else that it inherited. */
export const onBehalfOfNobody = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.updateContext(effect, (services: Context.Context<never>) => Context.pick(Scheduler)(services))

export const servicesIn = (context: Context.Context<never>): ReadonlyMap<string, unknown> => context.mapUnsafe

export const reasonsOf = <E>({ reasons }: Cause.Cause<E>): { errors: Array<E>; defects: Array<unknown> } => ({
  errors: reasons.filter(Cause.isFailReason).map(({ error }) => error),
  defects: reasons.filter(Cause.isDieReason).map(({ defect }) => defect)
})

/** `Cause.combine` would give two failures with equal errors as one. */
export const combineCauses = <E>(causes: ReadonlyArray<Cause.Cause<E>>): Cause.Cause<E> =>
  causes.length === 1 ? causes[0]! : Cause.fromReasons(causes.flatMap((cause) => cause.reasons))
