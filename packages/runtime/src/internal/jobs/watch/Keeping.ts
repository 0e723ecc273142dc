/** An attempt at a job under a watch: it takes over the job's instance if that can be kept, and otherwise starts a new one. */
import { catchCause } from "@topoqueue/compat/Effects"
import { onAbort, stopChildren, withFiber } from "@topoqueue/compat/Fibers"
import { encodeEffect } from "@topoqueue/compat/Parsing"
import { hasFinalizers } from "@topoqueue/compat/Scopes"
import * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"
import { sha256 } from "../../Hashing.js"
import type { Keep } from "../Cache.js"
import { digestOf } from "../CacheEntry.js"
import type { JobEntry } from "../Execution.js"
import { hashOfOutputs, jsonOf, textOf } from "../Lookup.js"
import { Performance, type Step } from "../Performance.js"
import { inputsChanged, notCached, type Reason } from "../Progress.js"
import { Instance } from "./Instance.js"
import { closeScope, type Instances } from "./Instances.js"
import type { Round } from "./Round.js"

/** With no cache, a result that does not encode is no error. It only counts as changed. */
const digestWithoutCache = (
  { job }: JobEntry,
  result: unknown,
  outputs: string | undefined
): Effect.Effect<string | undefined> => {
  if (job.options.schema === undefined) return Effect.succeed(undefined)
  const encoded = Effect.suspend(() => encodeEffect(job.options.schema!)(result))
  const digest = Effect.flatMap(encoded, (result) =>
    Effect.flatMap(
      Effect.flatMap(jsonOf(result), ({ text }) => sha256(text)),
      (digest) => digestOf(job, { digest, result, ...(outputs !== undefined && { outputs }) }, undefined)
    )
  )
  return catchCause(digest, () => Effect.succeed(undefined))
}

export class Keeping extends Performance {
  private instance: Instance | undefined = undefined
  private reason: Reason | undefined = undefined

  constructor(
    task: Performance["task"],
    private readonly round: Round,
    private readonly instances: Instances
  ) {
    super(task)
  }

  override perform(): Step<never> {
    const { entry, round } = this
    // A later round may be about to start the job again, and its events must not come first.
    const tellIfStopped = Effect.suspend(() =>
      round.isOver && this.instance?.state === "stopped"
        ? entry.owner.tellTheRest((each) => each === entry)
        : Effect.void
    )
    const leave = Effect.map(Effect.andThen(withFiber<void>(stopChildren), tellIfStopped), () => this.leave())
    const perform = Effect.flatMap(
      Effect.suspend(() => super.perform()),
      () => (entry.isDone ? round.stopWhatIsStaleBelow(entry) : Effect.void)
    )
    return Effect.acquireUseRelease(
      Effect.sync(() => round.handlers.set(entry, this.task)),
      () => onAbort(perform, () => leave),
      () => leave
    )
  }

  protected override work(): Step {
    return Effect.gen(() => this.keepOrRun())
  }

  /** The watch knows better than a cache why a job that it has run before runs again. */
  override run(reason: Reason, keep: Keep = Effect.succeed): Step {
    const { entry, instance } = this
    return super.run(this.reason ?? (reason._tag === "NotCacheable" ? notCached : reason), (...outcome) => {
      entry.hasOpenScope = instance?.scope !== undefined && hasFinalizers(instance.scope)
      return keep(...outcome)
    })
  }

  private *keepOrRun(): Effect.fn.Return<unknown, unknown, unknown> {
    const { entry, round, instances } = this
    const { id } = entry.job
    for (;;) {
      const closed = instances.awaitClosed(id)
      const old = instances.byId.get(id)
      if (closed !== undefined) yield* closed
      else if (old?.entry === entry) return yield* this.attemptOf(old)
      // Its node has been canceled.
      else if (round.isOver) return yield* Effect.never
      else if (old === undefined) return yield* this.attemptOf(this.begin())
      else {
        const { state } = old
        const lend = (effect: Step): Step => this.lend(Effect.scoped(effect))
        const reason =
          old.knownChange(entry) ??
          (entry.job.isExit && !entry.inputs[0]!.isDone
            ? inputsChanged([entry.inputs[0]!.job.id])
            : yield* old.askedChange(entry, lend as never))
        if (reason !== undefined) {
          if (old.state !== "stopped") round.reasons.set(entry, reason)
          if (!round.isOver) yield* instances.discard([old])
          continue
        }
        round.want(entry, old)
        if (state === "running") yield* this.wait(old.change.until(() => old.state !== "running"))
        // It was running when this target came, and has had its retries. So its failure is this target's.
        if (old.state === "failed" && old.fingerprint !== undefined)
          return yield* this.fail(old.failures![0]!.cause)
        if (old.state !== "done" || old.fingerprint === undefined || instances.byId.get(id) !== old) continue
        entry.digest = old.digest
        return yield* this.skip(old.result)
      }
    }
  }

  private begin(): Instance {
    const instance = new Instance(this.entry)
    this.instances.add(instance)
    this.round.want(this.entry, instance)
    return instance
  }

  private *attemptSteps(instance: Instance): Effect.fn.Return<void, unknown, unknown> {
    const { entry, round, lend } = this
    const { job } = entry
    this.reason = round.reasonFor(entry)
    yield* Effect.uninterruptibleMask(() => closeScope(instance))
    const scope = (entry.scope = instance.scope = yield* Scope.make())
    this.lend = (effect) => lend(Effect.provideService(effect, Scope.Scope, scope))
    entry.onNeed = () => {
      instance.fingerprint = undefined
      // Until it has ended, it counts as above all that it may have found.
      instance.height = Infinity
      if (round.isOver) this.instances.stop(instance)
    }
    const fingerprint = yield* textOf(job, "fingerprint", this.lend)
    instance.fingerprint = entry.hasNeeded ? undefined : fingerprint
    yield* super.work()
  }

  /** Comes before anyone is told that the job is done. */
  protected override check(result: unknown, lend: Performance["lend"]): Step {
    const { entry, instance } = this
    const { job } = entry
    if (instance === undefined) return Effect.void
    return Effect.flatMap(
      Effect.all([textOf(job, "fingerprint", lend), hashOfOutputs(job, lend)]),
      ([fingerprint, outputs]) => {
        if (fingerprint !== instance.fingerprint) instance.fingerprint = undefined
        instance.outputs = outputs
        const hasOwnDigest = entry.owner.settings.cache !== undefined || job.isExit
        return Effect.map(
          hasOwnDigest ? Effect.succeed(entry.digest) : digestWithoutCache(entry, result, outputs),
          (digest) => (entry.digest = digest)
        )
      }
    )
  }

  private attemptOf(instance: Instance): Step {
    this.instance = instance
    instance.hasHandler = true
    return Effect.gen(() => this.attemptSteps(instance))
  }

  private leave(): void {
    const { entry, instance, round } = this
    round.handlers.delete(entry)
    round.change.notify()
    if (instance === undefined) return
    instance.hasHandler = false
    instance.result = entry.result
    instance.digest = entry.digest
    instance.failures = entry.failures
    if (entry.state === "done" || entry.state === "failed") {
      if (instance.height === Infinity)
        instance.height = entry.height = entry.needed!.reduce(
          (most, { height }) => Math.max(most, height + 1),
          entry.height
        )
      instance.end(entry.state)
    } else if (entry.owner.nodeStateOf(entry) === "CANCELED") instance.end("stopped")
    instance.change.notify()
  }
}
