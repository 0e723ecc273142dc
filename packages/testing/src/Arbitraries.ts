/**
 * fast-check arbitraries for graphs and for what can be done to them. They shrink to few, plain nodes and steps.
 *
 * @module
 */
import * as FastCheck from "@topoqueue/compat/FastCheck"
import * as DAGData from "@topoqueue/runtime/DAGData"
import type { Rules } from "@topoqueue/runtime/QueueState"
import { awkwardIds } from "./internal/AwkwardIds.js"
import { withoutNode } from "./internal/Changes.js"
import { type AnyWeights, operation, type OptInWeights, type Weights } from "./internal/Operations.js"
import { type Shape, wirings } from "./internal/Shapes.js"
import { shrinkingFurther } from "./internal/Shrinking.js"
import { inPlace, mostly, type NodeOptions, pickAll, sketch, toNode } from "./internal/Sketches.js"
import type { AnyOperation, Operation } from "./Operation.js"

/** Options of `dagData`. */
export interface GraphOptions<P> extends NodeOptions<P> {
  /** Default: any of them. */
  readonly shape?: Shape | undefined
  /** Default: 0. */
  readonly minNodes?: number | undefined
  /** Default: 12 more than `minNodes`. */
  readonly maxNodes?: number | undefined
  /** Whether some graphs have ids such as `""`, `__proto__` and `../x`. Default: `true`. */
  readonly awkwardIds?: boolean | undefined
}

/** Options of `operations`. */
export interface OperationOptions<P, W = Weights> extends NodeOptions<P> {
  /** Default: 0. */
  readonly minOperations?: number | undefined
  /** Default: 100 more than `minOperations`. */
  readonly maxOperations?: number | undefined
  /**
   * How often each kind comes; 0 leaves it out. The defaults add up to 100, and `getReady` has 30. `need`,
   * `releaseLater`, `forceDone`, `setTargets` and `resize` have 0.
   */
  readonly weights?: W | undefined
}

type OptingIn<P> = OperationOptions<P, OptInWeights> & { readonly weights: OptInWeights }

/** A valid graph, the rules to make its state with, and what is then done to it. */
export interface Scenario<P, O = Operation<P>> {
  readonly data: DAGData.DAGData<P>
  readonly rules: Rules
  readonly operations: ReadonlyArray<O>
}

const lengths = (what: string, minLength: number, maxLength: number): FastCheck.ArrayConstraints => {
  if (
    !Number.isInteger(minLength) ||
    !Number.isInteger(maxLength) ||
    minLength < 0 ||
    maxLength < minLength
  ) {
    throw new RangeError(
      `min${what} (${minLength}) and max${what} (${maxLength}) must be whole numbers from 0 up, in that order`
    )
  }
  return { minLength, maxLength, size: "max" }
}

/**
 * Valid graphs, with varied priorities, retries, costs and fingerprints, not always in dependency order.
 *
 * @example
 * const graphs = Arbitraries.dagData({ maxNodes: 20 })
 * fc.assert(fc.property(graphs, (data) => Diagram.toDot(data).startsWith("digraph")))
 */
export const dagData = <P = undefined>(
  options: GraphOptions<P> = {}
): FastCheck.Arbitrary<DAGData.DAGData<P>> => {
  const { minNodes = 0, maxNodes = minNodes + 12 } = options
  const shapes = Object.keys(wirings) as Array<Shape>
  if (options.shape !== undefined && !shapes.includes(options.shape))
    throw new RangeError(`There is no shape "${options.shape}". The shapes are ${shapes.join(", ")}`)
  const awkward = awkwardIds()
  return FastCheck.tuple(
    FastCheck.array(sketch(options), lengths("Nodes", minNodes, maxNodes)),
    options.shape === undefined
      ? mostly("random", FastCheck.constantFrom(...shapes), 1)
      : FastCheck.constant(options.shape),
    options.awkwardIds === false
      ? FastCheck.constant(undefined)
      : mostly(undefined, FastCheck.nat(awkward.length - 1), 3)
  ).map(([sketches, shape, firstAwkward]) => {
    const ids = sketches.map((_, i) =>
      firstAwkward !== undefined && i < awkward.length
        ? awkward[(firstAwkward + i) % awkward.length]!
        : `n${i}`
    )
    const nodes = sketches.map((sketch, i) => {
      const deps = i === 0 ? [] : wirings[shape](i, ids.length, sketch.deps).map((dep) => ids[dep]!)
      return toNode(ids[i]!, sketch, deps, pickAll(ids, sketch.after, i))
    })
    return DAGData.make(inPlace(nodes, sketches))
  })
}

const sequences = <P>(
  options: OperationOptions<P, AnyWeights>
): FastCheck.Arbitrary<ReadonlyArray<AnyOperation<P>>> => {
  const { minOperations = 0, maxOperations = minOperations + 100 } = options
  return FastCheck.array(
    operation(options, options.weights),
    lengths("Operations", minOperations, maxOperations)
  )
}

/**
 * Sequences of operations for `Operation.applyAll`, illegal and late ones included. Each suits any state.
 *
 * @example
 * const short = Arbitraries.operations({ maxOperations: 20, weights: { cancel: 0 } })
 */
export function operations<P = undefined>(
  options: OptingIn<P>
): FastCheck.Arbitrary<ReadonlyArray<AnyOperation<P>>>
export function operations<P = undefined>(
  options?: OperationOptions<P>
): FastCheck.Arbitrary<ReadonlyArray<Operation<P>>>
export function operations<P>(
  options: OperationOptions<P, AnyWeights> = {}
): FastCheck.Arbitrary<ReadonlyArray<AnyOperation<P>>> {
  return sequences(options)
}

type AnyScenario<P> = Scenario<P, AnyOperation<P>>

/** The scenario less one operation or one node. A graph of a given shape keeps its nodes, and so its shape. */
function* smaller<P>(
  scenario: AnyScenario<P>,
  { minOperations = 0, minNodes = 0, shape }: GraphOptions<P> & OperationOptions<P, AnyWeights>
): IterableIterator<AnyScenario<P>> {
  const { data, operations } = scenario
  if (shape === undefined && data.nodes.length > minNodes)
    for (const { id } of data.nodes) yield { ...scenario, data: DAGData.make(withoutNode(data.nodes, id)) }
  if (operations.length > minOperations)
    for (const i of operations.keys()) yield { ...scenario, operations: operations.filter((_, j) => j !== i) }
}

/**
 * Graphs with operations, under every rule: with and without early cut-off, `keepOpen` and pools. A rule
 * that is given in the options is fixed.
 *
 * @example
 * const scenarios = Arbitraries.scenario({ maxNodes: 8, earlyCutoff: true })
 * const starts = fc.sample(scenarios, 10).map(({ data, rules }) => QueueState.make(data, rules))
 */
export function scenario<P = undefined>(
  options: GraphOptions<P> & OptingIn<P> & Rules
): FastCheck.Arbitrary<Scenario<P, AnyOperation<P>>>
export function scenario<P = undefined>(
  options?: GraphOptions<P> & OperationOptions<P> & Rules
): FastCheck.Arbitrary<Scenario<P>>
export function scenario<P>(
  options: GraphOptions<P> & OperationOptions<P, AnyWeights> & Rules = {}
): FastCheck.Arbitrary<AnyScenario<P>> {
  const flag = (fixed: boolean | undefined): FastCheck.Arbitrary<boolean> =>
    fixed === undefined ? FastCheck.boolean() : FastCheck.constant(fixed)
  const withPools = (resources: Rules["resources"]): FastCheck.Arbitrary<AnyScenario<P>> =>
    FastCheck.tuple(
      sequences({ ...options, resources }),
      dagData({ ...options, resources }),
      flag(options.earlyCutoff),
      flag(options.keepOpen)
    ).map(([operations, data, earlyCutoff, keepOpen]) => ({
      data,
      rules: { resources, earlyCutoff, keepOpen },
      operations
    }))
  return shrinkingFurther(
    options.resources === undefined
      ? FastCheck.oneof(withPools({}), withPools({ cpu: 4, disk: 2, gpu: 1 }))
      : withPools(options.resources),
    (scenario) => smaller(scenario, options)
  )
}
