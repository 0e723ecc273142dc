/**
 * A step copies a state into a draft, lets a transition change the draft, and makes READY whatever has
 * nothing left to wait for. If the transition refuses or the policy throws, the draft is simply dropped.
 */
import * as Vector from "../collections/Vector.js"
import * as Graph from "../graph/Graph.js"
import type { Resources } from "../graph/Node.js"
import { invalidGraph, isRefusal, type Reasons, type Refusal } from "../Refusal.js"
import * as Cell from "./Cell.js"
import { compactIfSparse } from "./Compaction.js"
import * as Discovery from "../need/Discovery.js"
import * as Policy from "../scheduling/Policy.js"
import * as Pools from "../scheduling/Pools.js"
import { settle } from "./Settle.js"
import { NewNotes, Stepped } from "./ShortLived.js"
import { type Draft, emptyColumns, type Notes, type Report, type State } from "./State.js"

export { settle }

export interface Step<P, A> {
  readonly state: State<P>
  readonly value: A
  readonly report: Report
}

export type Outcome<P, A, Tag extends keyof Reasons> = Step<P, A> | Refusal<Tag>

export type Transition<P, A, Tag extends keyof Reasons = never> = (draft: Draft<P>) => A | Refusal<Tag>

export interface Options<P> {
  readonly policy?: Policy.Policy<P> | undefined
  readonly resources?: Resources | undefined
  readonly earlyCutoff?: boolean | undefined
  readonly keepOpen?: boolean | undefined
}

/** Stands in once a draft has become a state, so that a state does not keep its step's events alive. */
const closedNotes: Notes = new NewNotes(false, undefined)

const blank: State<unknown> = {
  ...emptyColumns,
  policy: Policy.byPriority,
  earlyCutoff: false,
  isOpen: false,
  graph: Graph.empty,
  graphVersion: 0,
  metadata: {},
  staged: undefined,
  discovery: undefined,
  targets: undefined,
  counts: Cell.names.map(() => 0),
  blocked: 0,
  delayed: 0,
  line: undefined,
  poolLines: new Map(),
  pools: new Map(),
  delays: undefined,
  lastScore: [],
  edit: 0,
  now: 0,
  readyOrder: 0,
  lastRunId: 0,
  lastSeq: 0,
  revivals: 0
}

/** The state of a queue with no nodes. */
export const initial = <P>(options: Options<P>): State<P> | Refusal<"InvalidGraph"> => {
  const state = open(blank as State<P>, 0, 0, closedNotes)
  state.policy = options.policy ?? Policy.byPriority
  state.earlyCutoff = options.earlyCutoff ?? false
  state.isOpen = options.keepOpen ?? false
  state.metadata = {}
  const capacities = options.resources ?? {}
  const problems = Pools.checkCapacities(capacities)
  state.pools = new Map(Object.entries(capacities).map(([name, capacity]) => [name, Pools.idle(capacity)]))
  return problems.length > 0 ? invalidGraph(problems) : state
}

/** Written out because it runs on every step, where it is several times quicker than a spread. */
const open = <P>(state: State<P>, now: number, edit: number, notes: Notes): Draft<P> => ({
  cells: state.cells,
  claims: state.claims,
  attempts: state.attempts,
  errors: state.errors,
  failedDeps: state.failedDeps,
  canceledDeps: state.canceledDeps,
  quietUndoneDeps: state.quietUndoneDeps,
  sweptAt: state.sweptAt,
  criticalPaths: state.criticalPaths,
  inheritedPriorities: state.inheritedPriorities,
  results: state.results,
  digests: state.digests,
  seen: state.seen,
  policy: state.policy,
  earlyCutoff: state.earlyCutoff,
  isOpen: state.isOpen,
  graph: state.graph,
  graphVersion: state.graphVersion,
  metadata: state.metadata,
  staged: state.staged,
  discovery: state.discovery && Discovery.copy(state.discovery),
  targets: state.targets && { ...state.targets },
  counts: state.counts.slice(),
  blocked: state.blocked,
  delayed: state.delayed,
  line: state.line,
  poolLines: state.poolLines,
  pools: state.pools,
  delays: state.delays,
  lastScore: state.lastScore,
  edit,
  now,
  readyOrder: state.readyOrder,
  lastRunId: state.lastRunId,
  lastSeq: state.lastSeq,
  revivals: state.revivals,
  notes
})

const stepOnCopy = <P, A, Tag extends keyof Reasons>(
  state: State<P>,
  now: number,
  transition: Transition<P, A, Tag>
): Outcome<P, A, Tag> => {
  const draft = open(state, now, state.edit + 1, new NewNotes(true, state.edit + 1))
  const value = transition(draft)
  if (isRefusal(value)) return value
  settle(draft)
  compactIfSparse(draft)
  const report = draft.notes
  draft.notes = closedNotes
  // No chunk carries this edit, so nothing can change the state in place from here on.
  draft.edit++
  return new Stepped(draft, value, report)
}

/** Applies a transition at time `now`. */
export const run = <P, A, Tag extends keyof Reasons = never>(
  state: State<P>,
  now: number,
  transition: Transition<P, A, Tag>
): Outcome<P, A, Tag> =>
  // A step that a policy takes on some other state must not be undone with the one that asked the policy.
  Vector.isLogging()
    ? Vector.undoable(() => stepOnCopy(state, now, transition), isRefusal)
    : stepOnCopy(state, now, transition)

const stepIn = <P, A, Tag extends keyof Reasons>(
  draft: Draft<P>,
  transition: Transition<P, A, Tag>
): Outcome<P, A, Tag> => {
  const report = draft.notes
  const value = transition(draft)
  if (!isRefusal(value)) {
    settle(draft)
    compactIfSparse(draft)
  }
  draft.notes = closedNotes
  return isRefusal(value) ? value : new Stepped(draft, value, report)
}

/**
 * `run` without copying the vectors, for a state that nobody else has seen and that only the outcome will stand for.
 * It logs what it overwrites, and puts that back after a refusal or a throw.
 */
export const runUndoably = <P, A, Tag extends keyof Reasons = never>(
  state: State<P>,
  now: number,
  transition: Transition<P, A, Tag>,
  hasAudience = true
): Outcome<P, A, Tag> => {
  // The copy is the one to drop: were it kept, V8 could take each step's copy for long-lived. See `ShortLived.ts`.
  const before = open(state, state.now, state.edit, closedNotes)
  const draft = state as Draft<P>
  draft.notes = new NewNotes(hasAudience, undefined)
  draft.now = now
  let outcome: Outcome<P, A, Tag> | undefined
  try {
    return (outcome = Vector.undoable(() => stepIn(draft, transition), isRefusal))
  } finally {
    if (outcome === undefined || isRefusal(outcome)) Object.assign(draft, before)
  }
}

/** `runUndoably` for a transition that never throws, and changes nothing if it refuses. Only a user's policy needs the log. */
export const runInPlace = <P, A, Tag extends keyof Reasons = never>(
  state: State<P>,
  now: number,
  transition: Transition<P, A, Tag>,
  hasAudience = true
): Outcome<P, A, Tag> => {
  if (!Policy.isBuiltIn(state.policy)) return runUndoably(state, now, transition, hasAudience)
  const draft = state as Draft<P>
  draft.notes = new NewNotes(hasAudience, state.edit)
  draft.now = now
  return stepIn(draft, transition)
}
