/** An encoded result as JSON text. */
import { catchCause, catchError, findErrorOption } from "@topoqueue/compat/Effects"
import { type Decoder, decodeJsonEffect } from "@topoqueue/compat/Parsing"
import { describeCause } from "@topoqueue/core/Messages"
import { Fault } from "@topoqueue/formats/json/Fault"
import { storableEncoded } from "@topoqueue/formats/json/Storable"
import { stringify } from "@topoqueue/formats/json/Text"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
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
    return {
      text,
      read: hasRoomForCopies(text) ? () => (JSON.parse(text) as typeof holder).result : () => holder.result
    }
  })

/** Decodes a result that is about to be saved. A schema may throw as well as fail. */
export const readBack = <A, I, R>(schema: Decoder<A, I, R>, json: unknown): Effect.Effect<A, Fault, R> =>
  Effect.suspend(() => decodeJsonEffect(schema)(json)).pipe(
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
