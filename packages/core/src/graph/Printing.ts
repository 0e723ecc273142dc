/** The method that `console.log` asks an object for, on Node, Deno and Bun. */
export const inspect: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom")

/** An object that prints as `name { ...fields }`. The class is named by a key, which no minifier changes. */
export const printed = (name: string, fields: object): object => {
  const Named = { [name]: class {} }[name]!
  return Object.assign(new Named(), fields)
}
