/** JSON leaves out a key that holds `undefined`. Effect 3 reads a missing key as `undefined`, and Effect 4 refuses it. */
import * as Predicate from "effect/Predicate"
import * as AST from "effect/SchemaAST"
import type { Issue } from "effect/SchemaIssue"

const takesUndefined = (ast: AST.AST): boolean =>
  AST.isUnion(ast)
    ? ast.types.some(takesUndefined)
    : AST.isSuspend(ast)
      ? takesUndefined(ast.thunk())
      : ["Undefined", "Void", "Unknown", "Any"].includes(ast._tag)

const mayBeUndefined = (parent: AST.AST, key: PropertyKey): boolean =>
  AST.isObjects(parent) &&
  parent.propertySignatures.some(({ name, type }) => name === key && takesUndefined(AST.toEncoded(type)))

const restoreMembers = (json: object, ast: AST.AST, issues: ReadonlyArray<Issue>): object => {
  const changes: Array<readonly [PropertyKey, unknown]> = []
  for (const pointer of issues) {
    if (pointer._tag !== "Pointer" || pointer.path.length !== 1) continue
    const key = pointer.path[0]!
    if (Object.hasOwn(json, key)) {
      const member: unknown = Reflect.get(json, key)
      const restored = restoreUndefinedKeys(member, pointer.issue)
      if (!Object.is(restored, member)) changes.push([key, restored])
    } else if (pointer.issue._tag === "MissingKey" && mayBeUndefined(ast, key)) changes.push([key, undefined])
  }
  if (changes.length === 0) return json
  const changed = Object.fromEntries(changes)
  return Array.isArray(json) ? Object.assign([...json], changed) : { ...json, ...changed }
}

/** A copy with those keys that `issue` misses and that may hold `undefined`, or `json` itself if there are none. */
export const restoreUndefinedKeys = (json: unknown, issue: Issue): unknown => {
  if (!Predicate.isObjectKeyword(json)) return json
  switch (issue._tag) {
    case "Encoding":
      return restoreUndefinedKeys(json, issue.issue)
    case "Composite":
      return restoreMembers(json, issue.ast, issue.issues)
    case "AnyOf":
      return issue.issues.reduce<unknown>(
        (restored, member) => (restored === json ? restoreUndefinedKeys(json, member) : restored),
        json
      )
    default:
      return json
  }
}
