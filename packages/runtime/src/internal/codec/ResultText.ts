/** An encoded result as JSON text. */
import { catchCause, catchError, findErrorOption } from "@topoqueue/compat/Effects"
import { type Decoder, decodeJsonEffect, type Issue } from "@topoqueue/compat/Parsing"
import { describeCause } from "@topoqueue/core/Messages"
import { Fault } from "@topoqueue/formats/json/Fault"
import { storableEncoded } from "@topoqueue/formats/json/Storable"
import { stringify } from "@topoqueue/formats/json/Text"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { EncodeError } from "../../Errors.js"
import { unlessSucceeded } from "../Eager.js"
import { attempt } from "./Codec.js"
import { hasRoomForCopies } from "./Heap.js"
import { failWithFault } from "./Payloads.js"

/** A result, and the text of the object that holds it. */
export interface ResultText {
  readonly text: string
  /** The result as the text has it, in a copy that nobody else holds. One too large to copy is given as it is. */
  readonly read: () => unknown
}

/** The holder is to stand inside `depth` arrays and objects. */
export const toResultText = (
  holder: { readonly result: unknown },
  depth: number
): Effect.Effect<ResultText, Fault> =>
  attempt(() => {
    const text = stringify(storableEncoded(holder, depth))
    // JSON gives back any other value as it was, but for the sign of a zero.
    const needsCopy = typeof holder.result === "object" || holder.result === 0
    return {
      text,
      read:
        needsCopy && hasRoomForCopies(text)
          ? () => (JSON.parse(text) as typeof holder).result
          : () => holder.result
    }
  })

export const toEncodeError = ({ path, reason }: Fault): EncodeError => new EncodeError({ path, reason })

/** Decodes a result that is about to be saved. A schema may throw as well as fail. */
export const readBack = <A, I, R>(schema: Decoder<A, I, R>, json: unknown): Effect.Effect<A, Fault, R> => {
  try {
    return unlessSucceeded(decodeJsonEffect(schema)(json), explainFailure)
  } catch (defect) {
    return explainFailure(Effect.die(defect))
  }
}

const explainFailure = <A, R>(decoded: Effect.Effect<A, Issue, R>): Effect.Effect<A, Fault, R> =>
  decoded.pipe(
    catchError((issue) => failWithFault(issue, "result")),
    catchCause((cause) => {
      const { reason, path } = Option.getOrElse(
        findErrorOption(cause),
        () => new Fault(describeCause(Cause.squash(cause)), ["result"])
      )
      const mend = "use a schema that decodes the JSON of what it encodes"
      return Effect.fail(new Fault(`it would not load again (${reason}): ${mend}`, path))
    })
  )
