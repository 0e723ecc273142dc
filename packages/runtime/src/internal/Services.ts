/** Functions that carry the services which they need, in a way that lets many calls share one `provide`. */
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"

type Call<I, A, E, R = never> = (input: I) => Effect.Effect<A, E, R>

interface Unbound<I, A, E> {
  /** Must run inside `provide`. */
  readonly call: Call<I, A, E>
  readonly provide: <B>(effect: Effect.Effect<B>) => Effect.Effect<B>
}

const UnboundKey = Symbol.for("topoqueue/Unbound")

export const bind = <I, A, E, R>(call: Call<I, A, E, R>, services: Context.Context<R>): Call<I, A, E> => {
  const provide = <B, E2>(effect: Effect.Effect<B, E2, R>): Effect.Effect<B, E2> =>
    Effect.provide(effect, services)
  return Object.assign((input: I) => provide(call(input)), { [UnboundKey]: { call, provide } })
}

/** Takes apart what `bind` made. Providing services costs several times as much as a quick call. */
export const unbind = <I, A, E>(call: Call<I, A, E>): Unbound<I, A, E> | undefined =>
  (call as { readonly [UnboundKey]?: Unbound<I, A, E> })[UnboundKey]
