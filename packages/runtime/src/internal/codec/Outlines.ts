/** An outline as a Schema. */
import * as Parts from "@topoqueue/compat/SchemaParts"
import type { Outline, Struct } from "@topoqueue/formats/structure/Outline"

/** What differs between showing an outline and drawing values from it. */
interface Purpose {
  readonly anything: Parts.Part
  readonly given: Parts.Part | undefined
  readonly isOptional: (struct: Struct, key: string) => boolean
  /** What any key that is no field may hold. */
  readonly rest: Parts.Part | undefined
}

const toPart = (outline: Outline, purpose: Purpose): Parts.Part => {
  switch (outline.kind) {
    case "anything":
      return purpose.anything
    case "given":
      return purpose.given ?? purpose.anything
    case "literals":
      return Parts.literals(outline.values)
    case "array":
      return Parts.array(toPart(outline.item, purpose))
    case "record":
      return Parts.record(toPart(outline.item, purpose))
    case "pair":
      return Parts.pair(toPart(outline.item, purpose))
    case "union":
      return Parts.union(outline.members.map((member) => toPart(member, purpose)))
    case "struct":
      return Parts.struct(
        Object.entries(outline.fields).map(([key, field]) => ({
          key,
          part: toPart(field, purpose),
          isOptional: purpose.isOptional(outline, key)
        })),
        purpose.rest
      )
    default:
      return Parts.scalar(outline.kind)
  }
}

export const writtenPart = (outline: Outline, payload: Parts.Part | undefined): Parts.Part => {
  const anything = Parts.anything()
  const mayLackPayload = payload === undefined || Parts.takesNothing(payload)
  return toPart(outline, {
    anything,
    given: payload && Parts.writtenSide(payload),
    isOptional: ({ fields, required }, key) =>
      fields[key]!.kind === "given" ? mayLackPayload : !required.includes(key),
    rest: anything
  })
}

export const seedPart = (outline: Outline, payload: Parts.Part | undefined): Parts.Part => {
  const scalar = Parts.union([Parts.scalar("string"), Parts.scalar("finite"), Parts.scalar("boolean")])
  return toPart(outline, {
    anything: Parts.union([scalar, Parts.array(scalar), Parts.record(scalar)]),
    given: payload && Parts.typeSide(payload),
    isOptional: ({ required }, key) => !required.includes(key),
    rest: undefined
  })
}
