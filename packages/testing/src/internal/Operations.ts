/** Operations as they are generated: each names nodes and runs by position, so it suits any state. */
import {
  type Arbitrary,
  array,
  boolean,
  constant,
  constantFrom,
  nat,
  oneof,
  record as anyRecord
} from "@topoqueue/compat/FastCheck"
import { mostly, type NodeOptions, position, type Sketch, sketch } from "./Sketches.js"

/** The run that a report names: one in progress, by its task or its id; any task ever taken; or any id. */
export interface RunChoice {
  readonly by: "task" | "id" | "earlierTask" | "anyId"
  readonly position: number
}

/** What is wrong with a batch or a merge. */
export type Flaw = "duplicate" | "missing" | "cycle" | "field" | "pool"

export type EditKind =
  | "fingerprint"
  | "add"
  | "remove"
  | "deps"
  | "after"
  | "reorder"
  | "priority"
  | "maxRetries"
  | "cost"
  | "resources"
  | "payload"

/** One difference between a graph and the data that is merged into it. New values come from the sketch. */
export interface Edit<P> {
  readonly kind: EditKind
  readonly position: number
  readonly sketch: Sketch<P>
}

/** A number stands for some node of the graph. A string is an id, whether or not the graph has it. */
export type Targets = ReadonlyArray<number | string>

/**
 * One thing that a task asks for. `id` is that of a node which does not wait for the task, and `anyId` of any. The rest
 * are nodes, of a few ids that keep coming back: as the graph has it, with other fields that force no rerun, defined
 * anew, or with an id of the kind that declared nodes have.
 */
export interface Ask<P> {
  readonly kind: "node" | "id" | "anyId" | "unknownId" | "updated" | "redefined" | "declared"
  readonly position: number
  readonly sketch: Sketch<P>
}

interface Arguments<P> {
  readonly getReady: unknown
  readonly markDone: { readonly run: RunChoice; readonly digest: string | undefined }
  readonly markFailed: {
    readonly run: RunChoice
    readonly cascade: boolean
    readonly retry: boolean
    readonly retryAfter: number | undefined
  }
  readonly release: { readonly run: RunChoice }
  readonly cancel: { readonly targets: Targets; readonly cascade: boolean }
  readonly invalidate: { readonly targets: Targets }
  readonly addNodes: {
    readonly sketches: ReadonlyArray<Sketch<P>>
    readonly validate: boolean
    readonly flaw: Flaw | undefined
  }
  readonly validate: unknown
  readonly removeNodes: { readonly targets: Targets; readonly also: "downstream" | "staged" | undefined }
  readonly mergeDag: {
    readonly edits: ReadonlyArray<Edit<P>>
    readonly prune: boolean
    readonly flaw: Flaw | undefined
  }
  readonly restore: { readonly stepsBack: number }
  readonly advance: { readonly by: number }
  readonly close: unknown
}

/** These come only when they are given a weight. */
interface OptionalArguments<P> {
  readonly need: {
    readonly run: RunChoice
    readonly asks: ReadonlyArray<Ask<P>>
    readonly flaw: Flaw | undefined
  }
  readonly releaseLater: { readonly run: RunChoice; readonly retryAfter: number }
  readonly forceDone: { readonly target: number | string }
  readonly setTargets: { readonly targets: Targets | undefined }
  readonly resize: { readonly pool: string; readonly capacity: number }
  readonly beginWait: { readonly run: RunChoice }
  readonly endWait: { readonly run: RunChoice }
}

type AnyArguments<P> = Arguments<P> & OptionalArguments<P>
type Kind = keyof AnyArguments<unknown>
type Tagged<A> = { [K in keyof A]: { readonly _tag: K } & A[K] }[keyof A]

export type Operation<P> = Tagged<Arguments<P>>

export type AnyOperation<P> = Operation<P> | Tagged<OptionalArguments<P>>

export type Weights = { readonly [K in keyof Arguments<unknown>]?: number }

export type AnyWeights = { readonly [K in Kind]?: number }

/** Weights that name at least one of the optional kinds. */
export type OptInWeights = AnyWeights &
  { [K in keyof OptionalArguments<unknown>]: { readonly [_ in K]: number } }[keyof OptionalArguments<unknown>]

const defaultWeights: Required<AnyWeights> = {
  getReady: 30,
  markDone: 26,
  markFailed: 7,
  release: 2,
  cancel: 3,
  invalidate: 8,
  addNodes: 5,
  validate: 2,
  removeNodes: 3,
  mergeDag: 7,
  restore: 2,
  advance: 4,
  close: 1,
  need: 0,
  releaseLater: 0,
  forceDone: 0,
  setTargets: 0,
  resize: 0,
  beginWait: 0,
  endWait: 0
}

const record = <A>(fields: { [K in keyof A]: Arbitrary<A[K]> }): Arbitrary<A> =>
  anyRecord(fields, { noNullPrototype: true }) as Arbitrary<A>

const argumentsOf = <P>(options: NodeOptions<P>): { [K in Kind]: Arbitrary<AnyArguments<P>[K]> } => {
  const usually = mostly(true, constant(false), 3)
  const run = record<RunChoice>({
    by: mostly("task", constantFrom("id", "earlierTask", "anyId"), 2),
    position: position()
  })
  const target = oneof({ arbitrary: position(), weight: 24 }, { arbitrary: constant("unknown"), weight: 1 })
  const targets = array(target, { minLength: 1, maxLength: 2 })
  const flaw = mostly(undefined, constantFrom<Flaw>("duplicate", "missing", "cycle", "field", "pool"), 7)
  const edit = record<Edit<P>>({
    kind: constantFrom<EditKind>(
      ...(["fingerprint", "add", "remove", "deps", "after", "reorder"] as const),
      ...(["priority", "maxRetries", "cost", "resources", "payload"] as const)
    ),
    position: position(),
    sketch: sketch(options)
  })
  const ask = record<Ask<P>>({
    kind: mostly(
      "node",
      mostly(
        "id",
        constantFrom("anyId", "redefined", "redefined", "updated", "declared", "declared", "unknownId"),
        1
      ),
      1
    ),
    position: position(),
    sketch: sketch(options)
  })
  const sizes = Object.entries(options.resources ?? {}).flatMap(([pool, capacity]) =>
    [1, 1, 0.5, 0.25, 0, 2, -1].map((factor) => ({
      pool,
      capacity: factor * (capacity === Infinity ? 4 : capacity)
    }))
  )
  return {
    getReady: constant({}),
    // Few digests, so that they often come back the same.
    markDone: record({ run, digest: constantFrom("x", "x", "x", "x", "x", "x", "y", undefined) }),
    markFailed: record({
      run,
      cascade: boolean(),
      retry: usually,
      retryAfter: constantFrom(undefined, undefined, 0, 5, 10, 30)
    }),
    release: record({ run }),
    cancel: record({ targets, cascade: boolean() }),
    invalidate: record({ targets }),
    addNodes: record({ sketches: array(sketch(options), { maxLength: 4 }), validate: usually, flaw }),
    validate: constant({}),
    removeNodes: record({ targets, also: constantFrom(undefined, "downstream", "staged") }),
    mergeDag: record({ edits: array(edit, { maxLength: 4 }), prune: boolean(), flaw }),
    restore: record({ stepsBack: mostly(0, nat(30), 1) }),
    advance: record({ by: constantFrom(5, 0, 1, 10, 100) }),
    close: constant({}),
    need: record({ run, asks: array(ask, { minLength: 1, maxLength: 3 }), flaw }),
    releaseLater: record({ run, retryAfter: constantFrom(5, 0, 10, 30) }),
    forceDone: record({ target }),
    setTargets: record({ targets: oneof(constant(undefined), targets, targets) }),
    resize: constantFrom(...sizes, { pool: "no such pool", capacity: 1 }),
    beginWait: record({ run }),
    endWait: record({ run })
  }
}

export const operation = <P>(
  options: NodeOptions<P>,
  weights: AnyWeights = {}
): Arbitrary<AnyOperation<P>> => {
  const all = argumentsOf(options)
  for (const kind of Object.keys(weights)) {
    if (!Object.hasOwn(all, kind))
      throw new RangeError(`There is no operation "${kind}". They are ${Object.keys(all).join(", ")}`)
  }
  const kinds = (Object.keys(all) as Array<Kind>).map((_tag) => ({
    arbitrary: all[_tag].map((fields) => ({ _tag, ...(fields as object) }) as AnyOperation<P>),
    weight: weights[_tag] ?? defaultWeights[_tag]
  }))
  return oneof(...kinds.filter(({ weight }) => weight !== 0))
}
