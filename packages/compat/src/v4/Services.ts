/** The keys of services. */
import * as Context from "effect/Context"

export type { Key, Service, ServiceClass } from "effect/Context"

export const makeKey = <I, S = I>(id: string): Context.Service<I, S> => Context.Service<I, S>(id)

export const makeClass = <Self, Id extends string, S>(id: Id): Context.ServiceClass<Self, Id, S> =>
  Context.Service<Self, S>()(id)
