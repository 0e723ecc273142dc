import { isSchemaError } from "@topoqueue/compat/Parsing"
import * as Predicate from "effect/Predicate"
import type { ResultStoreError } from "../../Errors.js"

/** Of a failed load. A rerun mends damage. It does not mend a store that is out of reach, whose results may all be there. */
export const isDamage = ({ cause }: ResultStoreError): boolean =>
  Predicate.isTagged(cause, "DecodeError") || isSchemaError(cause)
