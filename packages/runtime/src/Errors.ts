/** What can go wrong. An operation that is refused changes nothing. */
import { TaggedError } from "@topoqueue/compat/Effects"
import type { StateName } from "@topoqueue/core/graph/Node"
import { describePath, describeProblems } from "@topoqueue/core/Messages"
import type { Stats } from "@topoqueue/core/queries/Query"
import type { Problem } from "@topoqueue/core/Refusal"
import { list, quote, spellOut } from "@topoqueue/core/Wording"
import * as Cause from "effect/Cause"
import { describeCause } from "./internal/Causes.js"

export type { Problem }

/** The graph, or a change to it, is not valid. `problems` lists all that is wrong; the message, the first few. */
export class InvalidGraph extends TaggedError("InvalidGraph")<{
  readonly problems: ReadonlyArray<Problem>
}> {
  override get message(): string {
    return `Invalid graph: ${describeProblems(this.problems)}`
  }
}

/** The id is not in the graph. */
export class UnknownNode extends TaggedError("UnknownNode")<{ readonly id: string }> {
  override get message(): string {
    return `There is no node ${quote(this.id)} in the graph`
  }
}

/** A bare id in a report is not RUNNING, a task calls `need` too late, or a forced node's deps are not DONE. */
export class InvalidTransition extends TaggedError("InvalidTransition")<{
  readonly id: string
  readonly state: StateName
  readonly operation: string
}> {
  override get message(): string {
    if (this.operation === "forceDone")
      return `Cannot force node ${quote(this.id)} to be done: not all of its deps are DONE`
    if (this.operation === "need")
      return `Node ${quote(this.id)} cannot need others: this run of it has ended, was invalidated or is being stopped`
    return `Cannot ${this.operation} node ${quote(this.id)}: it is ${this.state}, not RUNNING`
  }
}

/** A node that was waited for has settled in some other way: it is FAILED or CANCELED, or stuck behind such a node. */
export class NodeNotDone extends TaggedError("NodeNotDone")<{
  readonly id: string
  readonly state: StateName
  /** The error of the failure at the root of it, or `undefined` if that is a cancellation. */
  readonly cause: unknown
}> {
  override get message(): string {
    const standing =
      this.state === "FAILED" ? "failed" : this.state === "CANCELED" ? "was canceled" : "is blocked"
    return `Node ${quote(this.id)} ${standing}${this.cause === undefined ? "" : `: ${describeCause(this.cause)}`}`
  }
}

/** There is no task, and none can come. */
export class QueueFinished extends TaggedError("QueueFinished") {
  override get message(): string {
    return "The queue is finished: no node is ready, running, staged or waiting to retry"
  }
}

/** The result store failed with `cause`. */
export class ResultStoreError extends TaggedError("ResultStoreError")<{
  readonly id: string
  readonly operation: "load" | "save" | "invalidate"
  readonly cause: unknown
}> {
  override get message(): string {
    return `Could not ${this.operation} the result of node ${quote(this.id)}: ${describeCause(this.cause)}`
  }
}

/** JSON, a file or a snapshot is not what it should be. */
export class DecodeError extends TaggedError("DecodeError")<{
  /** The keys and indexes that lead to the fault. Empty when it is the whole input. */
  readonly path: ReadonlyArray<string | number>
  readonly reason: string
  /** The file, if the input was read from one. */
  readonly file?: string | undefined
}> {
  override get message(): string {
    const source = this.file === undefined ? "" : ` ${quote(this.file)}`
    const place = this.path.length === 0 ? "" : ` at ${describePath(this.path)}`
    return `Cannot read${source || " the input"}${place}: ${spellOut(this.reason)}`
  }
}

/** A graph or a snapshot holds something that JSON would lose or change. */
export class EncodeError extends TaggedError("EncodeError")<{
  /** The keys and indexes that lead to the value. Empty when it is the whole. */
  readonly path: ReadonlyArray<string | number>
  readonly reason: string
}> {
  override get message(): string {
    return `Cannot write ${describePath(this.path) || "the value"} as JSON: ${spellOut(this.reason)}`
  }
}

/** A run ended with FAILED nodes. */
export class RunFailed<E> extends TaggedError("RunFailed")<{
  /** The last cause of each FAILED node. One that failed outside this run has its error as a defect. */
  readonly failures: ReadonlyArray<{ readonly id: string; readonly cause: Cause.Cause<E | ResultStoreError> }>
  readonly stats: Stats
  /** @internal A sentence that ends the message. */
  readonly hint?: string
}> {
  /** The first failure's error, so that whatever prints this prints that one's stack too. */
  override get cause(): unknown {
    return this.failures[0] && Cause.squash(this.failures[0].cause)
  }

  override get message(): string {
    const { failures } = this
    const each = list(
      failures,
      ({ id, cause }) => `${quote(id)} (${describeCause(Cause.squash(cause))})`,
      ", ",
      5
    )
    return `${failures.length} of ${this.stats.total} nodes failed: ${each}${this.hint === undefined ? "" : `. ${this.hint}`}`
  }
}

/** Another queue, in this process or another, has the checkpoint open. */
export class CheckpointInUse extends TaggedError("CheckpointInUse")<{
  readonly path: string
  /** The process that has it, by its number on its own machine. */
  readonly pid: number
}> {
  override get message(): string {
    return `The checkpoint ${quote(this.path)} is in use by process ${this.pid}`
  }
}

/** Another Layer, in this process or another, has the store's file open. */
export class StoreInUse extends TaggedError("StoreInUse")<{
  readonly path: string
  /** The process that has it, by its number on its own machine. */
  readonly pid: number
}> {
  override get message(): string {
    return `The store ${quote(this.path)} is in use by process ${this.pid}`
  }
}
