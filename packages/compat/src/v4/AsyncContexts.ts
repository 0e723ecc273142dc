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
    readonly versions?: Readonly<Record<string, string | undefined>>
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

/**
 * Node has two ways to carry stores. With async hooks, no store exists until a hook is on, and from then on it refuses
 * a resource whose type is empty. From version 24, a resource keeps its stores in one frame, which a change replaces.
 * Other hosts show neither, and a later Node may not.
 */
const { node = "", bun, deno } = (globalThis as Host).process?.versions ?? {}
const symbols = Object.getOwnPropertySymbols(captureAsyncContext() ?? {})
const FRAME = symbols.find(({ description }) => description === "context_frame")
let showsChanges =
  bun === undefined &&
  deno === undefined &&
  symbols.some(({ description }) => description === "async_id_symbol") &&
  (FRAME !== undefined || /^2[01][.]/.test(node))

const frameOf = (context: AsyncContext): unknown =>
  FRAME && (context as unknown as Record<symbol, unknown>)[FRAME]

/** Whether the running code still sees just the stores of `original`. It says no if it cannot tell. */
export const isStillIn = (original: AsyncContext): boolean => {
  try {
    return showsChanges && frameOf(new AsyncResource!("")) === frameOf(original)
  } catch {
    return (showsChanges = false)
  }
}
