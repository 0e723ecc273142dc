/** A DONE node whose result cannot be had must never pass for one that has none. */
import { ResultStoreError } from "../../Errors.js"

const cannotLoad = (id: string, why: string): ResultStoreError =>
  new ResultStoreError({
    id,
    operation: "load",
    cause: `it is DONE, but ${why}; invalidate it to run it again`
  })

export const missingFromStore = (id: string): ResultStoreError => cannotLoad(id, "the store no longer has it")

export const neverStored = (id: string): ResultStoreError =>
  cannotLoad(id, "there is none. Results outlast a queue only in a store")

/**
 * The results of some nodes after a resume with no store. A task that only waited for their side effects may go on,
 * but one that reads a lost result must not get a wrong answer.
 */
export class PartlyLost<A> extends Map<string, A> {
  /** `results` has the lost ids too, so that `keys` and `size` hide none. */
  constructor(
    results: ReadonlyMap<string, A>,
    private readonly lost: ReadonlySet<string>
  ) {
    super(results)
    const refuse = (): never => {
      throw neverStored([...lost][0]!)
    }
    Object.assign(this, { values: refuse, entries: refuse, forEach: refuse, [Symbol.iterator]: refuse })
  }

  override get(id: string): A | undefined {
    if (this.lost.has(id)) throw neverStored(id)
    return super.get(id)
  }
}
