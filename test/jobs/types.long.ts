/** What the compiler says of programs that use `Job`, and where it points. */
import { fileURLToPath } from "node:url"
import ts from "typescript"
import { expect, test } from "vitest"
import { major } from "../support/major.js"

const root = fileURLToPath(new URL("../..", import.meta.url))
const config = `${root}${major === 3 ? "tsconfig.json" : "tsconfig.v4.json"}`
const { options } = ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys as never)!

const pipeline = `
import { Effect, Schedule, Schema } from "effect"
import { Job, ResultStore, type ResultStoreError } from "${major === 3 ? "topoqueue" : "topoqueue/v4"}"
interface User { name: string }
interface Order { total: number }
interface Http { http: true }
interface Db { db: true }
interface HttpError { _tag: "HttpError" }
interface DbError { _tag: "DbError" }
declare const fetchUser: (id: number) => Effect.Effect<User, HttpError, Http>
declare const fetchOrders: (user: User) => Effect.Effect<Array<Order>, DbError, Db>
declare const render: (user: User, orders: Array<Order>) => Effect.Effect<string>
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare const typeOf: <A>(value: A) => { is: <B>(...proof: Same<A, B> extends true ? [] : [never]) => void }

const user = Job.make("user", fetchUser(1))
const orders = Job.make("orders", { user }, ({ user }) => fetchOrders(user), { retry: Schedule.recurs(2) })
const page = Job.make("page", { user, orders }, ({ user, orders }) => render(user, orders))
const program = Job.run(page, { concurrency: 4 })
`

const host = ts.createCompilerHost(options)
const parsed = new Map<string, ts.SourceFile | undefined>()

/** The compiler's complaints about the pipeline followed by `code`. */
const check = (code: string) => {
  const text = pipeline + code
  const file = ts.createSourceFile(`${root}test/jobs/program.ts`, text, ts.ScriptTarget.ES2022)
  parsed.set(file.fileName, file)
  const getSourceFile = (name, version) =>
    parsed.get(name) ?? parsed.set(name, host.getSourceFile(name, version)).get(name)
  const program = ts.createProgram([file.fileName], options, { ...host, getSourceFile })
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, length, messageText }) => ({
      at: text.slice(start, start! + length!),
      says: ts.flattenDiagnosticMessageText(messageText, "\n")
    })
  )
}

test("results, errors and services are inferred, with no cast and no annotation", () => {
  const code = `
    typeOf(program).is<Effect.Effect<string, HttpError | DbError, Http | Db>>()
    typeOf(Job.run({ user })).is<Effect.Effect<{ user: User }, HttpError, Http>>()
    typeOf(Job.run([user, page])).is<Effect.Effect<[User, string], HttpError | DbError, Http | Db>>()
    typeOf(Job.run([1, 2].map(() => user))).is<Effect.Effect<Array<User>, HttpError, Http>>()
    typeOf(Job.make("needs", Job.need(user))).is<Job.Job<User, HttpError, Http>>()
    typeOf(Job.make("catches", Effect.orDie(Job.need(user)))).is<Job.Job<User, never, Http>>()

    typeOf(Job.run({ a: Job.make("a", Effect.succeed(1)) })).is<Effect.Effect<{ a: number }>>()
    typeOf(Job.run([Job.make("a", [], () => Effect.succeed(1))])).is<Effect.Effect<[number]>>()
    typeOf(Job.make("n", Job.need([Job.make("a", Effect.succeed(1))]))).is<Job.Job<[number]>>()

    class Cache extends ResultStore.Tag("Cache")<Cache, unknown>() {}
    const one = Job.make("one", Effect.succeed(1), { schema: Schema.Number, fingerprint: "" })
    typeOf(Job.run(one)).is<Effect.Effect<number>>()
    typeOf(Job.run(one, { cache: Cache })).is<Effect.Effect<number, ResultStoreError, Cache>>()
    Effect.map(Job.makeRunner(), ({ run }) => typeOf(run(user)).is<Effect.Effect<User, HttpError, Http>>())
    Effect.map(Job.makeRunner({ cache: Cache }), ({ run }) =>
      typeOf(run(one)).is<Effect.Effect<number, ResultStoreError>>()
    )`
  expect(check(code)).toEqual([])
  expect(check("typeOf(program).is<Effect.Effect<string, HttpError, Http | Db>>()")).toHaveLength(1)
})

test.each([
  [
    "a wrong input",
    `Job.make("x", { orders }, ({ orders }) => fetchOrders(orders))`,
    "orders",
    "Argument of type 'Order[]' is not assignable to parameter of type 'User'"
  ],
  [
    "an input that was not listed",
    `Job.make("x", { user }, (inputs) => render(inputs.user, inputs.orders))`,
    "orders",
    "Property 'orders' does not exist on type '{ user: User; }'"
  ],
  [
    "an Effect as an input",
    `Job.make("x", { who: fetchUser(1) }, () => Effect.void)`,
    "who",
    "Type 'Effect<User, HttpError, Http>' is missing the following properties from type 'Job<"
  ],
  [
    "a missing service",
    `declare const withHttp: <A, E, R>(self: Effect.Effect<A, E, R>) => Effect.Effect<A, E, Exclude<R, Http>>
     Effect.runPromise(withHttp(program))`,
    "withHttp(program)",
    "Type 'Db' is not assignable to type 'never'"
  ],
  [
    "an unhandled error",
    `const handled = Effect.catchTag(program, "HttpError", () => Effect.succeed(""))
     const safe: Effect.Effect<string, never, Http | Db> = handled`,
    "safe",
    "Type 'DbError' is not assignable to type 'never'"
  ],
  [
    "Job.need outside a body",
    `Effect.runPromise(Job.need(Job.make("x", Effect.void)))`,
    `Job.need(Job.make("x", Effect.void))`,
    "Type 'InsideAJob' is not assignable to type 'never'"
  ],
  [
    "a schema of another type",
    `Job.make("x", { user }, ({ user }) => Effect.succeed(user.name), { schema: Schema.Number })`,
    "schema",
    "Type 'number' is not assignable to type 'string'"
  ]
])("%s does not compile", (_, code, at, says) => {
  expect(check(code)).toEqual([{ at, says: expect.stringContaining(says) }])
})

test("200 chained jobs, each with a type of its own, type-check", () => {
  const links = Array.from({ length: 200 }, (_, i) => {
    const [previous, read] = i === 0 ? ["page", "previous.length"] : [`job${i - 1}`, `previous.n${i - 1}`]
    return `const job${i} = Job.make("${i}", { previous: ${previous}, user }, ({ previous }) => Effect.succeed({ n${i}: ${read} }))`
  })
  const end = "typeOf(Job.run(job199)).is<Effect.Effect<{ n199: number }, HttpError | DbError, Http | Db>>()"
  expect(check([...links, end].join("\n"))).toEqual([])
})
