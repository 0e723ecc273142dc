import type { CloseableScope } from "effect/Scope"

export type { CloseableScope }

/** Effect 3 keeps the state private. If it cannot be read, this says no. */
export const hasFinalizers = (scope: CloseableScope): boolean =>
  ((scope as { readonly state?: { readonly finalizers?: ReadonlyMap<unknown, unknown> } }).state?.finalizers
    ?.size ?? 0) > 0
