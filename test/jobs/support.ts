import { Cause, Effect, Exit, Option } from "effect"
import { Job, ResultStore } from "topoqueue"
import { major } from "../support/major.js"

/** Makes jobs that note each start of their body. */
export const recorder = () => {
  const ran: Array<string> = []
  const job = (id, inputs = [], body: any = Effect.succeed(id), options = {}): Job.Job<any, any> =>
    Job.make(
      id,
      inputs,
      (results) => (ran.push(id), Effect.isEffect(body) ? body : body(results)),
      options
    ) as never
  return { ran, job }
}

export const errorsIn = (exit): Array<any> =>
  Exit.isSuccess(exit)
    ? []
    : major === 3
      ? [...Cause.failures(exit.cause)]
      : exit.cause.reasons.filter(({ _tag }) => _tag === "Fail").map(({ error }) => error)

export const defectsIn = (exit): Array<any> => (Exit.isSuccess(exit) ? [] : [...Cause.defects(exit.cause)])

export const errorsOf = (effect) => Effect.map(Effect.exit(effect), errorsIn)

/** The messages of the defects that it dies with. */
export const defectsOf = (effect) =>
  Effect.map(Effect.exit(effect), (exit) => defectsIn(exit).map(({ message }) => message))

/** The rules for a target are the same alone and on a runner. */
export const ways: Record<string, (target, options?) => Effect.Effect<any, any, any>> = {
  "Job.run": Job.run,
  "runner.run": (target, options) =>
    Effect.scoped(Effect.flatMap(Job.makeRunner(options), (runner) => runner.run(target)))
}

export class Cached extends ResultStore.Tag("Cached")<Cached, unknown>() {}

/** A cache that can be looked into. `before` runs ahead of each call, to slow it down or fail it. */
export const openCache = (
  before: (call: string, id: string) => Effect.Effect<any, any> = () => Effect.void
) => {
  const saved = new Map<string, any>()
  const provide = Effect.provideService(Cached, {
    load: (id) => Effect.map(before("load", id), () => Option.fromNullable(saved.get(id))),
    save: (id, entry) => Effect.map(before("save", id), () => void saved.set(id, entry)),
    invalidate: (id) => Effect.sync(() => void saved.delete(id))
  })
  return { saved, provide }
}
