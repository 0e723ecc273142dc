/** Snippets for `signatures.test.ts`. Their `queue` has payloads of `string` and results of `number`. */

export const declarations = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare const typeOf: <A>(value: A) => { is: <B>(...wrong: Same<A, B> extends true ? [] : [A]) => void }
interface Disk { readonly disk: true }
interface Net { readonly net: true }
declare const measure: (task: Task<string>) => Effect.Effect<number, "broken", Disk>
type Measured<R = never> = Effect.Effect<Stats, RunFailed<"broken">, Disk | R>
type Backoff = NonNullable<Workers.Options<number, "broken", Net>["backoff"]>
type Ran = Effect.Effect<Stats, RunFailed<never>>
type Sized = DAGQueue.DAGQueue<string, number>
declare const snapshot: Snapshot.Snapshot
class Sizes extends ResultStore.Tag("Sizes")<Sizes, number>() {}
class Names extends ResultStore.Tag("Names")<Names, string>() {}
`

/** Each way to call `Workers.run`. */
export const forms = {
  "data-first": (handler: string) => `yield* Workers.run(queue, ${handler})`,
  "data-first with options": (handler: string) => `yield* Workers.run(queue, ${handler}, { concurrency: 2 })`,
  "data-last": (handler: string) => `yield* queue.pipe(Workers.run(${handler}))`,
  "data-last with options": (handler: string) =>
    `yield* queue.pipe(Workers.run(${handler}, { concurrency: 2 }))`,
  "data-last in pipe()": (handler: string) => `yield* pipe(queue, Workers.run(${handler}))`
}

/** A wrong handler, and what the compiler must say of it. */
export const wrongHandlers = {
  "a wrong payload": [
    "(task: Task<boolean>) => Effect.succeed(1)",
    /Type 'string' is not assignable to type 'boolean'/
  ],
  "a wrong result": ["(task) => Effect.succeed(task.id)", /Type 'string' is not assignable to type 'number'/],
  "no Effect": ["(task) => task.id.length", /Type 'number' is not assignable to type 'Effect</],
  "no return": ["(task) => { Effect.log(task.id) }", /Type 'void' is not assignable to type 'Effect</],
  "an async function": [
    "async (task) => task.id.length",
    /Type 'Promise<number>' is (missing|not assignable).* type 'Effect</
  ]
} as const

/** Programs that the first release compiles, with these same types. */
export const released = [
  `typeOf(Workers.run(queue, measure)).is<Measured>()`,
  `typeOf(queue.pipe(Workers.run(measure))).is<Measured>()`,
  `typeOf(pipe(queue, Workers.run(measure, { digest: (size) => size.toFixed() }))).is<Measured>()`,
  `typeOf(queue.pipe(Workers.run(measure, { backoff: null! as Backoff }))).is<Measured<Net>>()`,
  `typeOf(Workers.run<string, number, number, "broken", Disk>(queue, measure)).is<Measured>()`,
  `typeOf(Workers.run<string, number, number, "broken", Disk, Net>(queue, measure, {})).is<Measured<Net>>()`,
  `typeOf(Workers.run<string, number, "broken", Disk>(measure)(queue)).is<Measured>()`,
  `typeOf(Workers.run<string, number, "broken", Disk, Net>(measure, {})<string, number>(queue)).is<Measured<Net>>()`,
  `typeOf(queue.pipe(Workers.run((task) => (typeOf(task).is<Task<unknown>>(), Effect.succeed(1))))).is<Ran>()`,
  `typeOf(queue.pipe(Workers.run(Effect.fn(function* (task: Task<string>) { return yield* measure(task) })))).is<Measured>()`,
  `typeOf(queue.pipe(Workers.run(Effect.fnUntraced(function* (task) { return task.id.length })))).is<Ran>()`,
  `typeOf(Workers.run(queue, Effect.fnUntraced(function* (task) { return task.payload.length }))).is<Ran>()`,
  `typeOf(queue.pipe(Workers.run(<T>(task: Task<T>) => Effect.succeed(task.id.length)))).is<Ran>()`,
  `typeOf(queue.pipe(Workers.run(flow(measure, Effect.orDie)))).is<Effect.Effect<Stats, RunFailed<never>, Disk>>()`,
  `yield* (yield* DAGQueue.make(data)).pipe(Workers.run(Effect.succeed))`,
  `yield* (yield* DAGQueue.make(data)).pipe(Workers.run(Effect.log))`,
  `yield* (yield* DAGQueue.make(data)).pipe(Workers.run(null as any))`,
  `yield* Workers.run(null as any, measure); yield* Workers.run(queue, null as any)`,
  `typeOf(flow(Workers.run(measure), Effect.asVoid)(queue)).is<Effect.Effect<void, RunFailed<"broken">, Disk>>()`,
  `typeOf(Effect.flatMap(Effect.succeed(queue), Workers.run(measure))).is<Measured>()`,
  `typeOf(Effect.succeed(queue).pipe(Effect.andThen(Workers.run(measure)))).is<Measured>()`,
  `typeOf(Effect.succeed(queue).pipe(Effect.tap(Workers.run(measure)))).is<Effect.Effect<Sized, RunFailed<"broken">, Disk>>()`,
  `typeOf([queue].map(Workers.run(measure))).is<Array<Measured>>()`,
  `const run: (queue: Sized) => Measured = Workers.run(measure)`,
  `const run = <P, A, E, R>(queue: DAGQueue.DAGQueue<P, A>, f: (task: Task<P>) => Effect.Effect<A, E, R>) => Workers.run(queue, f)`,
  `const run = <F extends typeof measure>(f: F) => queue.pipe(Workers.run(f)); typeOf(run(measure)).is<Measured>()`,
  `const options: Parameters<typeof Workers.run>[2] = { concurrency: 2 }`,
  `typeOf(DAGQueue.make(data, { results: Sizes })).is<Effect.Effect<Sized, InvalidGraph, Sizes>>()`,
  `const made: Effect.Effect<Sized, InvalidGraph, Sizes> = DAGQueue.make(data, { results: Sizes })`,
  `typeOf(DAGQueue.make<string, number, Sizes>(data, { results: Sizes })).is<Effect.Effect<Sized, InvalidGraph, Sizes>>()`,
  `typeOf(DAGQueue.make<string, number>(data, { keepOpen: true })).is<Effect.Effect<Sized, InvalidGraph>>()`,
  `typeOf(DAGQueue.make<string>()).is<Effect.Effect<DAGQueue.DAGQueue<string>, InvalidGraph>>()`,
  `class Loose extends ResultStore.Tag("Loose")<Loose, any>() {}
   typeOf(DAGQueue.make(data, { results: Loose })).is<Effect.Effect<DAGQueue.DAGQueue<string, any>, InvalidGraph, Loose>>()`,
  `yield* (yield* DAGQueue.make(data, null as any)).markDone(task, 1)`,
  `yield* (yield* Checkpoint.resume(data, "file", null as any)).markDone(task, 1)`,
  `typeOf(DAGQueue.make<string, number>(data, null as any)).is<Effect.Effect<Sized, InvalidGraph>>()`,
  `typeOf(yield* Checkpoint.resume(data, "file", { results: Sizes })).is<Sized>()`,
  `typeOf(yield* Checkpoint.resume<string, number, Sizes>(data, "file", { results: Sizes })).is<Sized>()`,
  `const options: Record<string, unknown> = {} as Node.Options`
]

const provided = (make: string, error: string) =>
  `typeOf(Effect.provide(${make}, ResultStore.layerMemory(Sizes))).is<Effect.Effect<Sized, ${error}>>()`

/** Programs that name the payload and the result, and leave the store's service out. */
export const namedTypes = [
  provided(`DAGQueue.make<string, number>(data, { results: Sizes })`, "InvalidGraph"),
  provided(`DAGQueue.make<string, number>(undefined, { results: Sizes, keepOpen: true })`, "InvalidGraph"),
  provided(
    `DAGQueue.make<string, number>(data, { results: Sizes, resume: snapshot })`,
    "InvalidGraph | DecodeError"
  ),
  provided(
    `DAGQueue.make<string, number>(data, { results: Sizes, targets: "a" })`,
    "InvalidGraph | UnknownNode"
  ),
  provided(
    `DAGQueue.make<string, number>(data, { results: Sizes, targets: "a", resume: snapshot })`,
    "InvalidGraph | UnknownNode | DecodeError"
  ),
  `const made: Effect.Effect<Sized, InvalidGraph, Sizes> = DAGQueue.make<string, number>(data, { results: Sizes })`,
  `const named = Effect.provide(Checkpoint.resume<string, number>(data, "file", { results: Sizes }), ResultStore.layerMemory(Sizes))
   const inferred = Effect.provide(Checkpoint.resume(data, "file", { results: Sizes }), ResultStore.layerMemory(Sizes))
   typeOf(named).is<typeof inferred>()`
]

const named = `DAGQueue.make<string, number>(data, { results: Sizes })`

/** Mistakes in such programs, and what the compiler must say. */
export const wrongStores = {
  "no Layer": [`Effect.runSync(${named})`, /ResultStore<number>.* is not assignable to type 'never'/],
  "the Layer of a store of another type": [
    `Effect.runSync(Effect.provide(${named}, ResultStore.layerMemory(Names)))`,
    /ResultStore<number>.* is not assignable to type 'never'/
  ],
  "a store of another type": [
    `DAGQueue.make<string, number>(data, { results: Names })`,
    /Type 'typeof Names' is not assignable to type .*ResultStore<number>/
  ],
  "a store of another type, on resuming": [
    `Checkpoint.resume<string, number>(data, "file", { results: Names })`,
    /Type 'typeof Names' is not assignable to type .*ResultStore<number>/
  ]
} as const
