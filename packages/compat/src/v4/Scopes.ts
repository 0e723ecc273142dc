import type { Closeable as CloseableScope } from "effect/Scope"

export type { CloseableScope }

export const hasFinalizers = (scope: CloseableScope): boolean => scope.state._tag === "Open"
