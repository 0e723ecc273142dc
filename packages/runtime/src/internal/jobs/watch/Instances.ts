/** The latest instance of each job of a watch, and the end of those that are stale or unwanted. */
import { catchCause } from "@topoqueue/compat/Effects"
import { shielded } from "@topoqueue/compat/Fibers"
import { quote } from "@topoqueue/core/Wording"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import { loggable } from "../../Causes.js"
import { Signal } from "../../Signal.js"
import type { Instance } from "./Instance.js"

/** Call it uninterruptibly. A finalizer's defect belongs to no target, so it is logged. */
export const closeScope = (instance: Instance): Effect.Effect<void> => {
  const { scope, state, id } = instance
  instance.scope = undefined
  if (scope === undefined) return Effect.void
  const exit: Effect.Effect<Exit.Exit<unknown, unknown>> =
    state === "done"
      ? Effect.succeed(Exit.void)
      : Effect.exit(instance.failures ? Effect.failCause(instance.failures[0]!.cause) : Effect.interrupt)
  return catchCause(
    shielded(Effect.uninterruptible(Effect.flatMap(exit, (exit) => Scope.close(scope, exit)))),
    (cause) => Effect.logError(`A finalizer of job ${quote(id)} failed`, loggable(cause))
  )
}

export class Instances {
  readonly byId = new Map<string, Instance>()
  /** By the id of an input. */
  private readonly dependents = new Map<string, Set<Instance>>()
  /** Those that have been discarded, until their scopes have closed. Each batch waits for the one before. */
  private readonly closing = new Set<ReadonlyArray<Instance>>()
  private readonly closingIds = new Set<string>()
  private readonly change = new Signal()

  add(instance: Instance): void {
    this.byId.set(instance.id, instance)
    for (const { id } of instance.inputs)
      this.dependents.set(id, (this.dependents.get(id) ?? new Set<Instance>()).add(instance))
  }

  runningOn(id: string): Array<Instance> {
    return [...(this.dependents.get(id) ?? [])].filter(({ state }) => state === "running")
  }

  /** Interrupts it if it is running. */
  stop(instance: Instance): void {
    const { entry } = instance
    if (entry === undefined) return
    instance.end("stopped")
    entry.owner.cancel([entry])
  }

  /** Stops them and all that is thereby known to be stale, and closes their scopes, dependents first. */
  discard(instances: Iterable<Instance>): Effect.Effect<void> {
    return Effect.uninterruptibleMask(() => {
      const stale = new Set([...instances].filter((instance) => this.byId.get(instance.id) === instance))
      for (const { id, isOneOfAKind } of stale)
        if (isOneOfAKind) for (const dependent of this.dependents.get(id) ?? []) stale.add(dependent)
      const batch = [...stale]
      for (const instance of batch) this.remove(instance)
      if (batch.length === 0) return Effect.void
      this.closing.add(batch.sort((a, b) => b.height - a.height))
      const close = (instance: Instance): Effect.Effect<void> =>
        Effect.flatMap(
          instance.change.until(() => !instance.hasHandler),
          () => closeScope(instance)
        )
      return this.change
        .until(() => this.closing.values().next().value === batch)
        .pipe(
          Effect.andThen(Effect.forEach(batch, close, { discard: true })),
          Effect.map(() => {
            for (const { id } of batch) this.closingIds.delete(id)
            this.closing.delete(batch)
            this.change.notify()
          })
        )
    })
  }

  /** The wait until no earlier instance of the job is left, if there must be one. */
  awaitClosed(id: string): Effect.Effect<void> | undefined {
    return this.closingIds.has(id) ? this.change.until(() => !this.closingIds.has(id)) : undefined
  }

  private remove(instance: Instance): void {
    this.byId.delete(instance.id)
    for (const { id } of instance.inputs) {
      const dependents = this.dependents.get(id)
      if (dependents?.delete(instance) && dependents.size === 0) this.dependents.delete(id)
    }
    this.closingIds.add(instance.id)
    this.stop(instance)
  }
}
