/** The keys of services. */
import * as Context from "effect/Context"

export type { Tag as Key, Tag as Service, TagClass as ServiceClass } from "effect/Context"

export const makeKey = <I, S = I>(id: string): Context.Tag<I, S> => Context.GenericTag<I, S>(id)

export const makeClass = <Self, Id extends string, S>(id: Id): Context.TagClass<Self, Id, S> =>
  Context.Tag(id)<Self, S>()
