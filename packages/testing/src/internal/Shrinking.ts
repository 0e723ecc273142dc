import * as FastCheck from "@topoqueue/compat/FastCheck"

const MAX_TRIED_IN_PAIRS = 16

/** Some parts can only go together, as a `getReady` does with its report. */
function* singlyThenInPairs<A>(value: A, smaller: (value: A) => IterableIterator<A>): IterableIterator<A> {
  let parts = 0
  for (const next of smaller(value)) {
    parts++
    yield next
  }
  if (parts <= MAX_TRIED_IN_PAIRS) for (const next of smaller(value)) yield* smaller(next)
}

/**
 * Once fast-check has shrunk a value as far as it can, goes on with `smaller`. fast-check tries each part of a
 * value only once, though dropping one part often makes another needless.
 */
export const shrinkingFurther = <A>(
  arbitrary: FastCheck.Arbitrary<A>,
  smaller: (value: A) => IterableIterator<A>
): FastCheck.Arbitrary<A> => {
  const ownContext = {}

  function* shrinks(value: A, context: unknown): IterableIterator<FastCheck.Value<A>> {
    if (context !== ownContext) yield* arbitrary.shrink(value, context)
    for (const next of singlyThenInPairs(value, smaller)) yield new FastCheck.Value(next, ownContext)
  }

  class Further extends FastCheck.Arbitrary<A> {
    generate(random: FastCheck.Random, bias: number | undefined): FastCheck.Value<A> {
      return arbitrary.generate(random, bias)
    }

    canShrinkWithoutContext(value: unknown): value is A {
      return arbitrary.canShrinkWithoutContext(value)
    }

    shrink(value: A, context: unknown): ReturnType<FastCheck.Arbitrary<A>["shrink"]> {
      return FastCheck.toShrinks(shrinks(value, context))
    }
  }
  return new Further()
}
