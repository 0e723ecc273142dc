/** Targets that change at random moments, against a naive evaluator. */
import { expect, it } from "@effect/vitest"
import { Effect, Exit, Schedule, Schema, Stream } from "effect"
import { Job } from "topoqueue"
import { dice as makeDice, gauge } from "../support/queues.js"
import { withVirtualTime } from "../support/virtualTime.js"
import { Cached, openCache } from "./support.js"

const SIZE = 7
const TARGETS = 10

type Spec = { version: number; inputs: Array<number>; optional: boolean; fails: boolean }

const trial = (seed: number, seen: Set<string>) => {
  const dice = makeDice(seed)
  const all = [...Array(SIZE).keys()]
  const faults: Array<string> = []
  const check = (holds: boolean, fault: string) => void (holds || faults.push(fault))
  const concurrency = 1 + dice.below(3)
  const hasCache = dice.chance(25)
  const kinds = all.map((i) => ({
    hasSchema: dice.chance(50),
    fingerprint: dice.pick(["text", "text", "text", "effect", "effect", "none"]),
    usesPool: dice.chance(30),
    needs: i > 0 && dice.chance(12) ? dice.below(i) : undefined,
    waits: dice.chance(20),
    isFlaky: dice.chance(15)
  }))
  const randomSpec = (i: number): Spec => ({
    version: dice.below(4),
    inputs: all.filter((j) => j < i && dice.chance(30)),
    optional: dice.chance(15),
    fails: dice.chance(6)
  })
  const targets: Array<{ specs: Array<Spec>; roots: Array<number> }> = []
  for (let specs = all.map(randomSpec); targets.length < TARGETS;) {
    specs = specs.map((spec, i) =>
      dice.chance(88)
        ? spec
        : dice.chance(60)
          ? { ...spec, version: dice.below(4), fails: false }
          : randomSpec(i)
    )
    targets.push({ specs, roots: all.filter((i) => i >= SIZE - 2 || (i > 2 && dice.chance(85))) })
  }

  // Two versions give one result, so a rerun may change nothing.
  const compute = (i: number, { version }: Spec, inputs: Array<string>) => `${i}v${version >> 1}(${inputs})`
  const evaluate = (specs: Array<Spec>, i: number): string | undefined => {
    const inputs = specs[i].inputs.map((j) => evaluate(specs, j) ?? (specs[i].optional ? "-" : undefined))
    if (kinds[i].needs !== undefined) inputs.push(evaluate(specs, kinds[i].needs))
    return specs[i].fails || inputs.includes(undefined) ? undefined : compute(i, specs[i], inputs as never)
  }
  const declaredIn = ({ specs, roots }) => {
    const reached = new Set<number>(roots)
    for (const i of reached) for (const j of specs[i].inputs) reached.add(j)
    return reached
  }
  /** Nothing that it is made from differs between the two targets. */
  const isSame = (i: number, a: number, b: number): boolean => {
    const [before, after] = [targets[a], targets[b]]
    const { fingerprint, needs } = kinds[i]
    const spec = before.specs[i]
    if (
      fingerprint === "none" ||
      needs !== undefined ||
      spec !== after.specs[i] ||
      evaluate(after.specs, i) === undefined
    )
      return false
    return declaredIn(before).has(i) && declaredIn(after).has(i) && spec.inputs.every((j) => isSame(j, a, b))
  }

  let latest = -1
  const [inside, inPool] = [gauge(), gauge()]
  /** The run of each job whose scope is open. */
  const open = new Map<
    number,
    { target: number; inputs: Array<number>; hasFailed: boolean; isDone: boolean }
  >()
  const isKeepable = (i: number, since: number) =>
    [...Array(latest - since + 1).keys()].every((k) => isSame(i, since, since + k))
  const previous = new Map<number, any>()
  let [opened, closed, isEnding] = [0, 0, false]

  const bodyOf = (i: number, target: number, inputs: Array<string>, jobOf) =>
    Effect.gen(function* () {
      const { usesPool, needs, waits, isFlaky } = kinds[i]
      const spec = targets[target].specs[i]
      const run = { target, inputs: spec.inputs, hasFailed: false, isDone: false }
      const before = previous.get(i)
      const release = Effect.gen(function* () {
        check(
          isEnding || run.hasFailed || !isKeepable(i, target),
          `${i} of target ${target} was closed at ${latest}, and could be kept`
        )
        // A dependent may stay only where this job's new digest could still keep it.
        if (isEnding || !kinds[i].hasSchema)
          for (const [j, other] of open)
            check(!other.inputs.includes(i) || !run.isDone, `${i} was closed before its dependent ${j}`)
        if (dice.chance(30)) yield* Effect.sleep(1)
        open.delete(i)
        closed++
      })
      const acquire = Effect.sync(() => {
        check(!open.has(i), `two runs of ${i} overlap`)
        previous.set(i, open.set(i, run).get(i))
        opened++
      })
      yield* Effect.acquireRelease(acquire, () => release)
      const work = inside.around(inPool.around(Effect.sleep(1 + dice.below(4)), usesPool ? 1 : 0))
      yield* Effect.onInterrupt(work, () => Effect.sync(() => seen.add("interrupted")))
      if (waits) yield* Effect.zipRight(Job.waitFor(Effect.sleep(2)), work)
      if (needs !== undefined) inputs.push(yield* Job.need(jobOf(needs)))
      run.hasFailed = spec.fails || (isFlaky && !before?.hasFailed)
      if (run.hasFailed) return yield* Effect.fail("no")
      if (latest > target) seen.add("kept while running")
      run.isDone = true
      return compute(i, spec, inputs)
    })

  const jobsOf = (target: number) => {
    const { specs, roots } = targets[target]
    const jobOf = (i: number): any => {
      const [spec, kind] = [specs[i], kinds[i]]
      const mark = JSON.stringify(spec)
      const body = (given) =>
        bodyOf(
          i,
          target,
          given.map((input) => (!spec.optional ? input : Exit.isSuccess(input) ? input.value : "-")),
          jobOf
        )
      return Job.make(
        `${i}`,
        spec.inputs.map((j) => (spec.optional ? Job.exit(jobOf(j)) : jobOf(j))),
        body,
        {
          schema: kind.hasSchema ? Schema.String : undefined,
          fingerprint: {
            text: mark,
            effect: Effect.delay(Effect.succeed(mark), dice.below(2)),
            none: undefined
          }[kind.fingerprint],
          resources: kind.usesPool ? { db: 1 } : {},
          retry: kind.isFlaky ? Schedule.intersect(Schedule.spaced(1), Schedule.recurs(1)) : undefined
        }
      )
    }
    return roots.map(jobOf)
  }

  const sent = Stream.mapEffect(Stream.fromIterable(targets.keys()), (target) =>
    Effect.map(Effect.sleep(dice.pick([0.3, 2.3, 5.3, 20.3, 90.3])), () => jobsOf((latest = target)))
  )
  const exitsFor: Array<number> = []
  const onExit = (exit) =>
    Effect.sync(() => {
      const { specs, roots } = targets[latest]
      const expected = roots.map((i) => evaluate(specs, i))
      expect(Exit.isSuccess(exit) ? exit.value : "failed", `seed ${seed}, target ${latest}`).toEqual(
        expected.includes(undefined) ? "failed" : expected
      )
      seen.add(exit._tag)
      exitsFor.push(latest)
      isEnding = latest === TARGETS - 1
    })
  const options = {
    concurrency,
    resources: { db: 1 },
    keepGoing: dice.chance(50),
    cache: hasCache ? Cached : undefined,
    onProgress: dice.chance(30) ? () => Effect.void : undefined
  }
  return Effect.map(openCache().provide(Stream.runForEach(Job.watch(sent, options), onExit)), () => {
    if (exitsFor.length < TARGETS) seen.add("overtaken")
    check(
      exitsFor.at(-1) === TARGETS - 1 && new Set(exitsFor).size === exitsFor.length,
      `there were exits for ${exitsFor}`
    )
    check(inside.peak <= concurrency && inPool.peak <= 1, "a limit was exceeded")
    check(opened === closed, `${opened} scopes were opened, and ${closed} closed`)
    expect(faults, `seed ${seed}`).toEqual([])
  })
}

it.effect("each Exit is that of a run from scratch, and only what is stale is stopped", () =>
  Effect.gen(function* () {
    const seen = new Set<string>()
    for (let seed = Number(process.env.FIRST_SEED ?? 0); seed < Number(process.env.SEEDS ?? 25); seed++)
      yield* withVirtualTime(Effect.suspend(() => trial(seed, seen)) as never)
    expect([...seen].sort()).toEqual(["Failure", "Success", "interrupted", "kept while running", "overtaken"])
  })
)
