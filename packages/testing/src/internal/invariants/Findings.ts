import { quote, spellOut } from "@topoqueue/core/Wording"

/** A node, or `undefined` for the state as a whole. */
type Subject = { readonly id: string } | undefined

/** Collects faults. A message is built only for a fault, since checks run on every node at every step. */
export class Findings {
  readonly lines: Array<string> = []

  add(subject: Subject, fault: string): void {
    this.lines.push(spellOut(subject === undefined ? fault : `node ${quote(subject.id)}: ${fault}`))
  }

  require(subject: Subject, holds: boolean, fault: string): void {
    if (!holds) this.add(subject, fault)
  }

  compare(subject: Subject, what: string, kept: unknown, expected: unknown): void {
    const isSame =
      Array.isArray(kept) && Array.isArray(expected)
        ? kept.length === expected.length && kept.every((item, i) => item === expected[i])
        : kept === expected
    if (!isSame) this.add(subject, `${what} is ${show(kept)}, and should be ${show(expected)}`)
  }
}

const show = (value: unknown): string => (Array.isArray(value) ? `[${value.join(", ")}]` : String(value))
