/**
 * What changes about a node on an ordinary step, packed into one small integer:
 * its state (3 bits), what it is stuck behind (2 bits), whether it is quiet without being DONE and whether it is unwanted, and how many nodes it still waits for.
 */
import type { StateName } from "../graph/Node.js"

export type Cell = number
export type Code = 0 | 1 | 2 | 3 | 4 | 5 | 6

export const PENDING = 0
export const READY = 1
export const RUNNING = 2
export const DONE = 3
export const DIRTY = 4
export const FAILED = 5
export const CANCELED = 6

/** By code. */
export const names: ReadonlyArray<StateName> = [
  "PENDING",
  "READY",
  "RUNNING",
  "DONE",
  "DIRTY",
  "FAILED",
  "CANCELED"
]

/** A state that leaves all that depends on it stuck. */
export type Obstacle = typeof FAILED | typeof CANCELED

const STATE = 0b111
const BEHIND_FAILED = 0b1000
const BEHIND_CANCELED = 0b10000
const QUIET_UNDONE = 0b100000
const UNWANTED = 0b1000000
const UNMET_SHIFT = 7

const flagOf = (obstacle: Obstacle): number => (obstacle === FAILED ? BEHIND_FAILED : BEHIND_CANCELED)

export const state = (cell: Cell): Code => (cell & STATE) as Code

export const withState = (cell: Cell, code: Code): Cell => (cell & ~STATE) | code

/** Its deps that are not DONE, plus its `after` nodes that are not quiet. */
export const unmet = (cell: Cell): number => cell >> UNMET_SHIFT

export const addUnmet = (cell: Cell, amount: number): Cell => cell + (amount << UNMET_SHIFT)

/** Whether a node in that state is somewhere up its deps. */
export const isBehind = (cell: Cell, obstacle: Obstacle): boolean => (cell & flagOf(obstacle)) !== 0

export const withBehind = (cell: Cell, obstacle: Obstacle, behind: boolean): Cell =>
  behind ? cell | flagOf(obstacle) : cell & ~flagOf(obstacle)

/** Whether its dependents are behind that state because of it. */
export const obstructs = (cell: Cell, obstacle: Obstacle): boolean =>
  state(cell) === obstacle || isBehind(cell, obstacle)

export const isDone = (cell: Cell): boolean => state(cell) === DONE

export const isUnready = (cell: Cell): boolean => state(cell) === PENDING || state(cell) === DIRTY

export const isUnfinished = (cell: Cell): boolean => !isDone(cell) && state(cell) < FAILED

/** PENDING, READY, RUNNING or DONE, and stuck behind nothing. */
export const isOnCourse = (cell: Cell): boolean =>
  (cell & (STATE | BEHIND_FAILED | BEHIND_CANCELED | QUIET_UNDONE)) <= DONE

export const isBlocked = (cell: Cell): boolean =>
  (cell & (STATE | BEHIND_FAILED)) === (PENDING | BEHIND_FAILED)

/** Whether it will stay as it is until something is invalidated. */
export const isSettled = (cell: Cell): boolean =>
  isUnready(cell) ? (cell & (BEHIND_FAILED | BEHIND_CANCELED)) !== 0 : !isUnfinished(cell)

/** Whether it has settled without being DONE, and nothing upstream of it is running or can still run. */
export const isQuietUndone = (cell: Cell): boolean => (cell & QUIET_UNDONE) !== 0

export const withQuietUndone = (cell: Cell, isSo: boolean): Cell =>
  isSo ? cell | QUIET_UNDONE : cell & ~QUIET_UNDONE

/** What an `after` edge waits for. */
export const isQuiet = (cell: Cell): boolean => isDone(cell) || isQuietUndone(cell)

/** Whether it is quiet without being DONE, or has some part of what that takes. */
export const mayBeQuiet = (cell: Cell): boolean =>
  (cell & (QUIET_UNDONE | BEHIND_FAILED | BEHIND_CANCELED)) !== 0 || state(cell) >= FAILED

/** Every node is, unless the queue has targets. */
export const isWanted = (cell: Cell): boolean => (cell & UNWANTED) === 0

export const withWanted = (cell: Cell, wanted: boolean): Cell => (wanted ? cell & ~UNWANTED : cell | UNWANTED)
