/**
 * What `AsyncLocalStorage` holds. A fiber of Effect 4 keeps it across its waits, as an `async` function does. So a fiber
 * that works for someone else must be started in theirs, and not in that of whoever happened to wake the queue.
 */

/** Node's `AsyncResource`. */
export interface AsyncContext {
  runInAsyncScope<A>(f: () => A): A
}

interface Host {
  readonly process?: {
    readonly getBuiltinModule?: (
      id: string
    ) => { readonly AsyncResource?: new (type: string) => AsyncContext } | undefined
  }
}

const findAsyncResource = (): (new (type: string) => AsyncContext) | undefined => {
  try {
    return (globalThis as Host).process?.getBuiltinModule?.("node:async_hooks")?.AsyncResource
  } catch {
    return undefined
  }
}

const AsyncResource = findAsyncResource()

/** None on a host where Effect carries none either. */
export const captureAsyncContext = (): AsyncContext | undefined =>
  AsyncResource && new AsyncResource("topoqueue")

/** A copy, since `enterWith` changes the one that it is called in. Some hosts refuse that of a request that is over. */
export const copyOf = (context: AsyncContext | undefined): AsyncContext | undefined => {
  try {
    return context?.runInAsyncScope(captureAsyncContext)
  } catch {
    return undefined
  }
}

export const runInCopyOf = <A>(context: AsyncContext | undefined, f: () => A): A => {
  const copy = copyOf(context)
  return copy === undefined ? f() : copy.runInAsyncScope(f)
}
