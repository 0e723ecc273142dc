/** A member like any other, which is made when first read. All objects share its accessors, so it costs nothing until then. */
export const lazyMember = <Self extends object, A>(make: (self: Self) => A): PropertyDescriptor => {
  const values = new WeakMap<Self, A>()
  return {
    enumerable: true,
    configurable: true,
    get(this: Self): A {
      if (!values.has(this)) values.set(this, make(this))
      return values.get(this)!
    },
    set(this: Self, value: A): void {
      values.set(this, value)
    }
  }
}
