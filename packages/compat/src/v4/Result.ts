export { fromResult as toEffect } from "effect/Effect"
export { fail, flatMap, map, mapError, merge, type Result, succeed } from "effect/Result"
