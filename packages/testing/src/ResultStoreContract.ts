/**
 * What every `ResultStore` must do, as cases that any test runner can run.
 *
 * @module
 */
import { catchCause, TaggedError } from "@topoqueue/compat/Effects"
import type { Key } from "@topoqueue/compat/Services"
import * as DAGData from "@topoqueue/runtime/DAGData"
import * as DAGQueue from "@topoqueue/runtime/DAGQueue"
import { describeCause } from "@topoqueue/runtime/internal/Toolkit"
import * as Node from "@topoqueue/runtime/Node"
import type { ResultStore } from "@topoqueue/runtime/ResultStore"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import { awkwardIds } from "./internal/AwkwardIds.js"
import { alike } from "./internal/Alike.js"
import { type Probe, probe } from "./internal/Probe.js"

/** A store broke the rule that a case is named for. */
export class Violation extends TaggedError("ResultStoreViolation")<{
  readonly rule: string
  /** The wrong answer, or what the store failed with. */
  readonly cause: unknown
}> {
  override get message(): string {
    return `The store breaks the rule "${this.rule}": ${describeCause(this.cause)}`
  }
}

/** One rule. `run` builds the Layer afresh, and invalidates the ids that it used when it is done. */
export interface Case<E = never, R = never> {
  readonly name: string
  readonly run: Effect.Effect<void, Violation | E, R>
}

/** What to try a store with. */
export interface Options<A> {
  /** At least two different results. Include those that might be taken for none, such as `0`, `""` or `null`. */
  readonly samples: ReadonlyArray<A>
  /** Whether a loaded result is the one that was saved. Default: they have the same content. */
  readonly equals?: ((loaded: A, saved: A) => boolean) | undefined
  /** Also check that what one build of the Layer saves and invalidates, the next one sees. */
  readonly durable?: boolean | undefined
}

interface Rule<A> {
  readonly name: string
  readonly ids: ReadonlyArray<string>
  /** Each is run on a build of the Layer of its own. */
  readonly stages: ReadonlyArray<(store: Probe<A>) => Effect.Effect<unknown, unknown>>
}

const CONCURRENT_IDS = 32

const each = <B>(
  items: Iterable<B>,
  f: (item: B, i: number) => ReadonlyArray<Effect.Effect<unknown, unknown>>
): Effect.Effect<unknown, unknown> => Effect.all(Array.from(items, f).flat())

const rulesFor = <I, A>(tag: Key<I, ResultStore<A>>, options: Options<A>): Array<Rule<A>> => {
  const { samples } = options
  const sample = (i: number): A => samples[i % samples.length] as A
  const rule = (name: string, ids: ReadonlyArray<string>, ...stages: Rule<A>["stages"]): Rule<A> => ({
    name,
    ids,
    stages
  })
  const awkward = awkwardIds()
  const many = Array.from({ length: CONCURRENT_IDS }, (_, i) => `concurrent ${i}`)
  const keptApart = (store: Probe<A>, ids: ReadonlyArray<string>): Effect.Effect<unknown, unknown> =>
    Effect.all([
      each(ids, (id, i) => [store.lacks(id), store.save(id, sample(i))]),
      each(ids, (id, i) => [store.holds(id, sample(i)), store.invalidate(id), store.lacks(id)])
    ])

  const rules = [
    rule("an id that was never saved loads as None", [], (store) => store.lacks("never saved")),
    rule("a result loads as it was saved, however often", ["saved"], (store) =>
      each(samples, (result) => [
        store.save("saved", result),
        store.holds("saved", result),
        store.holds("saved", result),
        store.invalidate("saved")
      ])
    ),
    rule("a save replaces the result before it", ["replaced"], (store) =>
      each([...samples, ...[...samples].reverse()], (result) => [
        store.save("replaced", result),
        store.holds("replaced", result)
      ])
    ),
    rule("invalidate forgets a result, until the next save", ["forgotten"], (store) =>
      each([sample(0), sample(0), sample(1)], (result) => [
        store.save("forgotten", result),
        store.holds("forgotten", result),
        store.invalidate("forgotten"),
        store.lacks("forgotten")
      ])
    ),
    rule("invalidate succeeds when there is nothing to forget", [], (store) =>
      Effect.all([store.invalidate("absent"), store.invalidate("absent"), store.lacks("absent")])
    ),
    rule("any string is an id, and no call touches another id", awkward, (store) =>
      Effect.all([keptApart(store, awkward), keptApart(store, [...awkward].reverse())])
    ),
    rule("calls for different ids may overlap", many, (store) => {
      const atOnce = (f: (id: string, i: number) => Effect.Effect<void, unknown>) =>
        Effect.forEach(many, f, { concurrency: "unbounded" })
      return Effect.all([
        atOnce((id, i) => store.save(id, sample(i))),
        atOnce((id, i) => store.holds(id, sample(i))),
        atOnce((id, i) => (i % 2 === 0 ? store.invalidate(id) : store.save(id, sample(i + 1)))),
        atOnce((id, i) => (i % 2 === 0 ? store.lacks(id) : store.holds(id, sample(i + 1))))
      ])
    }),
    rule("a queue hands a result on, and forgets it when its node is invalidated", ["first"], (store) =>
      Effect.gen(function* () {
        const data = DAGData.make([Node.make("first"), Node.make("second", { deps: ["first"] })])
        const queue = yield* Effect.provideService(DAGQueue.make(data, { results: tag }), tag, store.service)
        yield* (queue as DAGQueue.DAGQueue<undefined>).markDone(yield* queue.getReady, sample(0))
        const inputs = yield* queue.inputs(yield* queue.getReady)
        const input = inputs.has("first") ? Option.some(inputs.get("first") as A) : Option.none()
        yield* store.compare("first", input, Option.some(sample(0)))
        yield* queue.invalidate("first")
        yield* store.lacks("first")
      })
    )
  ]
  const durability = rule(
    "saves and invalidations outlive the Layer",
    ["kept", "dropped"],
    (store) => Effect.all([store.save("kept", sample(0)), store.save("dropped", sample(1))]),
    (store) => Effect.all([store.holds("dropped", sample(1)), store.invalidate("dropped")]),
    (store) => Effect.all([store.holds("kept", sample(0)), store.lacks("dropped")])
  )
  return options.durable ? [...rules, durability] : rules
}

/**
 * The cases for the store that `layer` provides. Give it a directory or table that holds nothing of value.
 *
 * @example
 * class Sizes extends ResultStore.Tag("Sizes")<Sizes, number>() {}
 * const cases = ResultStoreContract.cases(Sizes, ResultStore.layerMemory(Sizes), { samples: [0, 1] })
 * for (const { name, run } of cases) yield* Effect.andThen(run, Effect.log(name))
 */
export const cases = <I, A, E, R>(
  tag: Key<I, ResultStore<A>>,
  layer: Layer.Layer<NoInfer<I>, E, R>,
  options: Options<NoInfer<A>>
): ReadonlyArray<Case<E, R>> => {
  const { samples, equals = alike } = options
  if (samples.length < 2 || equals(samples[0] as A, samples[1] as A))
    throw new RangeError("The contract needs at least two samples, and the first two must differ")

  return rulesFor(tag, options).map(({ name, ids, stages }) => {
    const runStage = (stage: Rule<A>["stages"][number], i: number): Effect.Effect<void, Violation, I> =>
      Effect.flatMap(tag, (service) => {
        const store = probe(service, equals)
        const cleanUp = Effect.forEach(ids, (id) => Effect.exit(store.invalidate(id)))
        return stage(store).pipe(
          catchCause((cause) => Effect.fail(new Violation({ rule: name, cause: Cause.squash(cause) }))),
          i === stages.length - 1 ? Effect.ensuring(cleanUp) : Effect.onError(() => cleanUp),
          Effect.asVoid
        )
      })
    const run = Effect.forEach(stages, (stage, i) => Effect.provide(runStage(stage, i), Layer.fresh(layer)), {
      discard: true
    })
    return { name, run }
  })
}
