import { sameContent } from "@topoqueue/core/Equality"
import { expect, it } from "vitest"

const loop = () => {
  const value = { items: [] as Array<unknown> }
  value.items.push(value)
  return value
}

it.each([
  [{ a: [1, NaN, null] }, { a: [1, NaN, null] }, true],
  [Object.assign(Object.create(null), { a: 1 }), { a: 1 }, true],
  [loop(), loop(), true],
  [{ a: [1] }, { a: [2] }, false],
  [{ a: 1 }, { a: 1, b: 2 }, false],
  [{ a: undefined }, { b: undefined }, false],
  [[], {}, false],
  [{}, null, false]
])("compares plain data by content (%#)", (self, that, isSame) =>
  expect(sameContent(self, that, Object.is)).toBe(isSame)
)

it("leaves all else to the comparison that it is given", () => {
  const sameTime = (a, b) => a.getTime() === b.getTime()
  expect(sameContent([new Date(1)], [new Date(1)], sameTime)).toBe(true)
  expect(sameContent([new Date(1)], [new Date(2)], sameTime)).toBe(false)
  expect(sameContent([new Date(1)], [new Date(1)], Object.is)).toBe(false)
})
