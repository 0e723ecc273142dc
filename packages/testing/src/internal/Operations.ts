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

type Kind = keyof Arguments<unknown>

export type Operation<P> = { [K in Kind]: { readonly _tag: K } & Arguments<P>[K] }[Kind]

export type Weights = { readonly [K in Kind]?: number }

const defaultWeights: Required<Weights> = {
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
  close: 1
}

const record = <A>(fields: { [K in keyof A]: Arbitrary<A[K]> }): Arbitrary<A> =>
  anyRecord(fields, { noNullPrototype: true }) as Arbitrary<A>

const argumentsOf = <P>(options: NodeOptions<P>): { [K in Kind]: Arbitrary<Arguments<P>[K]> } => {
  const usually = mostly(true, constant(false), 3)
  const run = record<RunChoice>({
    by: mostly("task", constantFrom("id", "earlierTask", "anyId"), 2),
    position: position()
  })
  const targets = array(
    oneof({ arbitrary: position(), weight: 24 }, { arbitrary: constant("unknown"), weight: 1 }),
    { minLength: 1, maxLength: 2 }
  )
  const flaw = mostly(undefined, constantFrom<Flaw>("duplicate", "missing", "cycle", "field", "pool"), 7)
  const edit = record<Edit<P>>({
    kind: constantFrom<EditKind>(
      ...(["fingerprint", "add", "remove", "deps", "after", "reorder"] as const),
      ...(["priority", "maxRetries", "cost", "resources", "payload"] as const)
    ),
    position: position(),
    sketch: sketch(options)
  })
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
    close: constant({})
  }
}

export const operation = <P>(options: NodeOptions<P>, weights: Weights = {}): Arbitrary<Operation<P>> => {
  const all = argumentsOf(options)
  for (const kind of Object.keys(weights)) {
    if (!Object.hasOwn(all, kind))
      throw new RangeError(`There is no operation "${kind}". They are ${Object.keys(all).join(", ")}`)
  }
  const kinds = (Object.keys(all) as Array<Kind>).map((_tag) => ({
    arbitrary: all[_tag].map((fields) => ({ _tag, ...(fields as object) }) as Operation<P>),
    weight: weights[_tag] ?? defaultWeights[_tag]
  }))
  return oneof(...kinds.filter(({ weight }) => weight !== 0))
}
