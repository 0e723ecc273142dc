/** `remote` moves a job's body to another machine. */
import { Context, Data, Effect, Schema } from "effect"
import type { Call } from "./redis.js"

/** The body failed, or its worker died, or Redis refused, or a value did not fit its Schema. */
export class RemoteError extends Data.TaggedError("RemoteError")<{ readonly message: string }> {}

/** Carries a call to a worker, and its result back. */
export class Transport extends Context.Service<
  Transport,
  { readonly send: (name: string, call: Call) => Effect.Effect<string, RemoteError> }
>()("Transport") {}

/** The worker's half of a remote body. */
export interface Served {
  readonly remoteName: string
  readonly serve: (input: string) => Effect.Effect<string, unknown>
}

export interface Remote<I, A> extends Served {
  (input: I): Effect.Effect<A, RemoteError, Transport>
}

/** Plain JSON would turn `undefined` into `null`, and a `Date` into a string. */
const asText = <A>(schema: Schema.Codec<A, unknown>) => {
  const json = Schema.fromJsonString(Schema.toCodecJson(schema))
  return { encode: Schema.encodeEffect(json), decode: Schema.decodeEffect(json) }
}

/** Gives a function like `body` that runs on a worker. Calls with the same name and input share one run. */
export const remote = <I, A>(
  name: string,
  schemas: { readonly input: Schema.Codec<I, unknown>; readonly result: Schema.Codec<A, unknown> },
  body: (input: NoInfer<I>) => Effect.Effect<NoInfer<A>, unknown>
): Remote<I, A> => {
  const [input, result] = [asText(schemas.input), asText(schemas.result)]
  const call = (value: I) =>
    input.encode(value).pipe(
      Effect.flatMap((text) => Transport.use(({ send }) => send(name, { input: text }))),
      Effect.flatMap((text) => result.decode(text)),
      Effect.mapError(({ message }) => new RemoteError({ message: `${name}: ${message}` }))
    )
  const serve = (text: string) =>
    input.decode(text).pipe(
      Effect.flatMap(body),
      Effect.flatMap((value) => result.encode(value))
    )
  return Object.assign(call, { remoteName: name, serve })
}

/** A BullMQ processor that runs these bodies. */
export const processor =
  (bodies: ReadonlyArray<Served>) =>
  async ({ name, data }: { readonly name: string; readonly data: Call }): Promise<string> => {
    const body = bodies.find(({ remoteName }) => remoteName === name)
    if (body === undefined) throw new Error("this worker has no body of that name")
    return Effect.runPromise(body.serve(data.input)).catch((error: unknown) => {
      // BullMQ keeps only a message, and a tagged error may have none.
      throw new Error(String(error), { cause: error })
    })
  }
