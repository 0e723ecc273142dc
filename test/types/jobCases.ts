/** Snippets for `jobs.test.ts`. */
import { major } from "../support/major.js"
import { declarations as shared } from "./cases.js"
import { entry } from "./compiler.js"

export const declarations = `${shared}
import type { Exit, Scope } from "effect"
import type { FileSystem, PlatformError } from "@topoqueue/compat/Files"
import type { QueueFinished, StoreInUse } from "${entry}"
type Log<I, R = never> = Layer.Layer<I, PlatformError | DecodeError | StoreInUse, FileSystem | R>
declare const lookedUp: ${major === 4 ? "Schema.Codec<number, string, Db, Db>" : "Schema.Schema<number, string, Db>"}
declare const spend: ${major === 4 ? `Effect.Effect<number, "broke", Db | Effect.Transaction>` : `import("effect/STM").STM<number, "broke", Db>`}
interface Db { readonly db: true }
interface Clock { readonly clock: true }
declare const size: Job.Job<number, "size", Db>
declare const body: Effect.Effect<string, "body">
declare const stamp: Effect.Effect<string, "stamp", Disk>
declare const files: Effect.Effect<string, "files", Net>
declare const anything: any
type Retry<E, R = never> = NonNullable<Job.Options<unknown, E, R>["retry"]>
declare const retryOf: <E>(isWorthIt: (error: E) => boolean) => Retry<E>
`

const async = /^(Argument of t|T)ype '.*Promise<string>' is (missing|not assignable) .*Effect</
const schema = /^Type '(typeof )?Number\$?' is not assignable to type '(Codec|Schema)<string, /
const retry = /^Type '(3|number)' is not assignable to type '(Retry)?Schedule</

/** A wrong call, the text that is underlined, and the first line of the error. */
export const mistakes: ReadonlyArray<readonly [code: string, at: string, says: RegExp]> = [
  [`Job.make("x", async () => "a")`, `async () => "a"`, async],
  [`Job.make("x", async () => "a", { cost: 2 })`, `async () => "a"`, async],
  [`Job.make("x", Promise.resolve("a"), { cost: 2 })`, `Promise.resolve("a")`, async],
  [`Job.make("x", { size }, async ({ size }) => size.toFixed())`, "size.toFixed()", async],
  [`Job.make("x", [size], async () => { return "a" })`, `async () => { return "a" }`, async],
  [`Job.make("x", { size }, async ({ size }) => size.toFixed(), { cost: 2 })`, "size.toFixed()", async],
  [`Job.make("x", body, { schema: Schema.Number })`, "schema", schema],
  [`Job.make("x", { size }, () => body, { schema: Schema.Number })`, "schema", schema],
  [
    `Job.make("x", { size }, ({ size }) => Effect.succeed(size.toFixed()), { schema: Schema.Number })`,
    "schema",
    schema
  ],
  [`Job.make("x", body, { retry: 3 })`, "retry", retry],
  [`Job.make("x", { size }, ({ size }) => body, { retry: 3 })`, "retry", retry],
  [`Job.make("x", body, { retries: 3 })`, "retries", /'retries' does not exist in type 'Options</],
  [`Job.make("x", size, () => body)`, "size", /^Argument of type 'Job<.* parameter of type 'Jobs'/],
  [`Job.make("x", [size], ([n]) => stamp, { schema: Schema.Number })`, "schema", schema],
  [
    `Job.make("x", [size], ([n]) => stamp, { schema: "string" })`,
    "schema",
    /^Type '.*string.*' is not assignable to type '(Codec|Schema)</
  ],
  [`Job.make("x", [size], Effect.fn(function* ([n]) { return yield* stamp }), { retry: 3 })`, "retry", retry],
  [`Job.make("x", 42)`, "42", /^Argument of type '(42|number)' .* parameter of type 'Effect</],
  [`Job.make("x", [size])`, "[size]", /^Argument of type 'Job<.* parameter of type 'Effect</],
  [`Job.make("x", { body }, () => body)`, "body", /^Type 'Effect<.* type '(Any)?Job/],
  [
    `Job.make("x", body, { retry: null! as Retry<"other"> })`,
    "retry",
    /"other".* is not assignable .*"body"/
  ],
  [
    `Job.make("x", body, { fingerprint: stamp, retry: null! as Retry<"body"> })`,
    "retry",
    /is not assignable .*"stamp"/
  ],
  [
    `Job.make("x", [], () => body, { outputs: files, retry: null! as Retry<"body"> })`,
    "retry",
    /is not assignable .*"files"/
  ]
]

/** Calls that telling the two forms apart must not disturb. */
export const calls = [
  `typeOf(Job.make("x", body, undefined)).is<Job.Job<string, "body">>()`,
  `typeOf(Job.make("x", body, {})).is<Job.Job<string, "body">>()`,
  `typeOf(Job.make("x", body, null! as Job.Options<string> | undefined)).is<Job.Job<string, "body">>()`,
  `typeOf(Job.make("x", [size], () => body, undefined)).is<Job.Job<string, "body" | "size", Db>>()`,
  `typeOf(Job.make("x", [size], () => body, ...(null! as [Job.Options<string>?]))).is<Job.Job<string, "body" | "size", Db>>()`,
  `typeOf(Job.make("x", [size, size], Effect.succeed)).is<Job.Job<[number, number], "size", Db>>()`,
  `typeOf(Job.make("x", { size }, Effect.fn(function* ({ size }) { return size }))).is<Job.Job<number, "size", Db>>()`,
  `typeOf(Job.make("x", { size }, Effect.fnUntraced(function* ({ size }) { return size }), { cost: 1 })).is<Job.Job<number, "size", Db>>()`,
  `typeOf(Job.make("x", { size }, flow(({ size }) => size, Effect.succeed))).is<Job.Job<number, "size", Db>>()`,
  `typeOf(Job.make("x", [Job.make("y", body)], ([y]) => Effect.succeed(y), {})).is<Job.Job<string, "body">>()`,
  `Job.make("x", body, anything); Job.make("x", [size], anything); Job.make("x", anything, () => body)`,
  `const job: Job.Job<"a" | "b", "size", Db> = Job.make("x", [size], ([n]) => Effect.succeed(n > 0 ? "a" : "b"))`,
  `const wrap = <A, E, R>(effect: Effect.Effect<A, E, R>, options?: Job.Options<A, E>) => Job.make("x", effect, options)
   typeOf(wrap(body)).is<Job.Job<string, "body">>()`,
  `const wrap = <O extends Job.Options<string>>(options: O) => Job.make("x", body, options)`,
  `const wrap = <F extends () => typeof body>(f: F) => Job.make("x", [size], f)`,
  `const wrap = <J extends Job.Job<number>>(job: J) => Job.make("x", { job }, () => body)`,
  `const wrap = <T extends Effect.Effect<string>>(effect: T) => Job.make("x", effect, {})`,
  `const wrap = <T extends Record<string, typeof size>>(inputs: T) => Job.make("x", inputs, () => body)`,
  `typeOf(Job.make("x", { pipe: size, toString: size, length: size }, ({ pipe }) => Effect.succeed(pipe))).is<typeof size>()`,
  `typeOf(Job.make("x", null! as [typeof size] | { size: typeof size }, (all) => Effect.succeed(all)))
     .is<Job.Job<[number] | { size: number }, "size", Db>>()`,
  `typeOf(Job.make("x", Math.random() > 0.5 ? body : stamp, {})).is<Job.Job<string, "body" | "stamp", Disk>>()`,
  `typeOf(Job.make("x", Sizes, {})).is<Job.Job<ResultStore.ResultStore<number>, never, Sizes>>()`,
  `typeOf(Job.make("x", Effect.gen(function* () { return yield* Job.need(size) }), {})).is<typeof size>()`,
  `const job: Job.Job<"a"> = Job.make("x", Effect.succeed("a"), {})`,
  `const job: Job.Job<"a", "size", Db> = Job.make("x", [size], ([n]) => Effect.succeed("a"), {})`,
  `typeOf(Job.make("x", [size], Effect.succeed, {})).is<Job.Job<[number], "size", Db>>()`,
  `typeOf(Job.make("x", [size], ([n]) => (n > 0 ? body : stamp), {})).is<Job.Job<string, "size" | "body" | "stamp", Db | Disk>>()`,
  `typeOf(Job.make("x", [size], ([n]) => Effect.gen(function* () { return n }), {})).is<typeof size>()`,
  `typeOf(Job.make("x", [size], ([n]) => Effect.sync(() => n), { schema: Schema.Number })).is<typeof size>()`,
  `const wrap = <E, R>(outputs: Effect.Effect<string, E, R>): Job.Job<void, E, R> => Job.make("x", Effect.void, { outputs })`,
  `typeOf(Job.make<string>("x", Effect.succeed("a"))).is<Job.Job<string>>()`,
  `typeOf(Job.make<string, "body", Db, Net>("x", body, { cost: 1 })).is<Job.Job<string, "body", Db | Net>>()`,
  `typeOf(Job.make<string, "body", never, never, string, "stamp", Disk, "files", Net>("x", body, { outputs: files }))
     .is<Job.Job<string, "body" | "stamp" | "files", Disk | Net>>()`,
  `typeOf(Job.make<[typeof size], number>("x", [size], ([n]) => Effect.succeed(n))).is<Job.Job<number, "size", Db>>()`,
  `typeOf(Job.make<[], string, "body">("x", [], () => body, { cost: 1 })).is<Job.Job<string, "body">>()`,
  `typeOf(Job.make<[], string, "body", never, never, string, "stamp", Disk, "files", Net>("x", [], () => body))
     .is<Job.Job<string, "body" | "stamp" | "files", Disk | Net>>()`
]

const all = `"body" | "stamp" | "files"`

/** What follows from a job's options, and the types of the functions around jobs. */
export const types = [
  `typeOf(Job.make("x", body, { fingerprint: stamp })).is<Job.Job<string, "body" | "stamp", Disk>>()`,
  `typeOf(Job.make("x", body, { outputs: files })).is<Job.Job<string, "body" | "files", Net>>()`,
  `const ran = Job.run(Job.make("x", [size], () => body, { fingerprint: stamp, outputs: files }))
   typeOf(ran).is<Effect.Effect<string, ${all} | "size", Db | Disk | Net>>()`,
  `const ran = Job.run(Job.make("x", [size], () => body, { fingerprint: stamp, outputs: files }))
   typeOf(Effect.provide(ran, null! as Layer.Layer<Disk>)).is<Effect.Effect<string, ${all} | "size", Db | Net>>()`,
  `typeOf(Job.make("x", body, { fingerprint: stamp, outputs: files, retry: null! as Retry<${all}, Clock> })).is<Job.Job<string, ${all}, Disk | Net | Clock>>()`,
  `Job.make("x", body, { fingerprint: stamp, outputs: files, retry: retryOf((e: ${all}) => e !== "stamp") })`,
  `Job.make("x", [size], () => body, { retry: retryOf((e) => (typeOf(e).is<"body">(), true)) })`,
  `const scoped = Job.make("x", [size], () => null! as Effect.Effect<string, never, Scope.Scope | Net>)
   typeOf(Job.run(scoped)).is<Effect.Effect<string, "size", Scope.Scope | Net | Db>>()
   typeOf(Job.watch(Stream.make(scoped))).is<Stream.Stream<Exit.Exit<string, "size">, never, Net | Db>>()`,
  `typeOf(Job.watch(null! as Stream.Stream<typeof size, "source", Scope.Scope>))
     .is<Stream.Stream<Exit.Exit<number, "size">, "source", Scope.Scope | Db>>()`,
  `typeOf(Job.exit(size)).is<Job.Job<Exit.Exit<number, "size">, never, Db>>()`,
  `typeOf(Job.waitFor(stamp)).is<Effect.Effect<string, "stamp", Disk | Job.InsideAJob>>()`,
  `typeOf(Job.make("x", Job.waitFor(stamp))).is<Job.Job<string, "stamp", Disk>>()`,
  `typeOf(Job.resultIn(null! as Job.Progress, size)).is<Option.Option<number>>()`,
  `typeOf(queue.getReadyWith((node) => (typeOf(node).is<Node.Node<string>>(), queue.state)))
     .is<Effect.Effect<{ readonly task: Task<string>; readonly value: QueueState.QueueState<string> }, QueueFinished>>()`,
  `typeOf(queue.getReadyWith(() => spend))
     .is<Effect.Effect<{ readonly task: Task<string>; readonly value: number }, "broke" | QueueFinished, Db>>()`,
  `typeOf(LogResultStore.layer(Job.Cache, { path: "log" })).is<Log<Job.Cache>>()`,
  `typeOf(LogResultStore.layer(Sizes, { path: "log" })).is<Log<Sizes>>()`,
  `typeOf(LogResultStore.layer(Sizes, { path: "log", schema: Schema.NumberFromString })).is<Log<Sizes>>()`,
  `typeOf(LogResultStore.layer(Sizes, { path: "log", schema: lookedUp })).is<Log<Sizes, Db>>()`,
  `// @ts-expect-error The type arguments allow no error.
   Job.make<[], string>("x", [], () => body, {})`,
  `// @ts-expect-error The store holds strings.
   LogResultStore.layer(Names, { path: "log", schema: Schema.Number })`
]
