import type { StateName } from "./graph/Node.js"

/** One thing that is wrong with a graph. */
export type Problem =
  | { readonly _tag: "DuplicateId"; readonly id: string }
  | { readonly _tag: "MissingDependency"; readonly id: string; readonly dependency: string }
  | { readonly _tag: "Cycle"; readonly path: ReadonlyArray<string> }
  | { readonly _tag: "InvalidField"; readonly id: string; readonly field: string; readonly detail?: string }

export interface Reasons {
  readonly InvalidGraph: { readonly problems: ReadonlyArray<Problem> }
  readonly UnknownNode: { readonly id: string }
  readonly InvalidTransition: { readonly id: string; readonly state: StateName; readonly operation: string }
  readonly DecodeError: { readonly path: ReadonlyArray<string | number>; readonly reason: string }
}

/** What an operation gives in place of its value when it will not go ahead. */
export class Refusal<out Tag extends keyof Reasons> {
  constructor(
    readonly tag: Tag,
    readonly reason: Reasons[Tag]
  ) {}
}

export const isRefusal = <A, Tag extends keyof Reasons>(value: A | Refusal<Tag>): value is Refusal<Tag> =>
  value instanceof Refusal

export const invalidGraph = (problems: ReadonlyArray<Problem>): Refusal<"InvalidGraph"> =>
  new Refusal("InvalidGraph", { problems })

export const unknownNode = (id: string): Refusal<"UnknownNode"> => new Refusal("UnknownNode", { id })
