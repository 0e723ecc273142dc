import * as Data from "effect/Data"
import { describePath } from "../messages.js"

/** A graph or a snapshot holds something that JSON would lose or change. */
export class EncodeError extends Data.TaggedError("EncodeError")<{
  /** The keys and indexes that lead to the value. Empty when it is the whole. */
  readonly path: ReadonlyArray<string | number>
  readonly reason: string
}> {
  override get message(): string {
    return `Cannot write ${describePath(this.path) || "the value"} as JSON: ${this.reason}`
  }
}
