/** The user's own fast-check, since Effect 4 has none. Only `topoqueue/v4/testing` may import this. */
import * as FastCheck from "fast-check"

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
} from "fast-check"

type Shrinks<A> = ReturnType<FastCheck.Arbitrary<A>["shrink"]>

/** What `shrink` must give: a `Stream` up to fast-check 4, and the iterator itself from 5. */
export const toShrinks = <A>(values: IterableIterator<FastCheck.Value<A>>): Shrinks<A> =>
  (Reflect.get(FastCheck, "stream")?.(values) ?? values) as Shrinks<A>
