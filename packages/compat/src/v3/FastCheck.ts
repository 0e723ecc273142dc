/** The fast-check that Effect 3 comes with. */
export {
  Arbitrary,
  array,
  type ArrayConstraints,
  boolean,
  constant,
  constantFrom,
  integer,
  nat,
  oneof,
  type Random,
  record,
  tuple,
  Value
} from "effect/FastCheck"
export { stream as toShrinks } from "effect/FastCheck"
