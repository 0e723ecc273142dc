/** Random graphs of jobs give what a plain recursive evaluation gives, and run each id once. */
import { expect, it } from "@effect/vitest"
import { Effect, Exit, Schedule, Schema } from "effect"
import { Job } from "topoqueue"
import { dice } from "../support/queues.js"
import { Cached, defectsIn, errorsIn, openCache, ways } from "./support.js"

const GRAPHS = 60

/** A job refers only to those before it. `version` is its source code, and so its fingerprint. */
const randomSpecs = ({ below, chance }) =>
  Array.from({ length: 2 + below(11) }, (_, i) => {
    const some = (most) => Array.from({ length: i === 0 ? 0 : below(most + 1) }, () => below(i))
    return {
      inputs: some(2),
      needs: chance(40) ? [some(3), some(1)] : [],
      catches: chance(50),
      failures: chance(25) ? 1 + below(2) : 0,
      retries: below(3),
      hasSchema: chance(85),
      hasFingerprint: chance(85),
      yields: below(3),
      priority: below(3),
      units: below(2),
      version: 0
    }
  })

/** It has few values, so that a rerun often gives the same one. */
const valueOf = (i, version, values) => values.reduce((sum, value) => sum * 3 + value, i + version) % 4

/** Gives, for each job that is reached, its value or else the jobs at the root of its failure, and its attempts. */
const evaluate = (specs, targets, cache) => {
  const outcomes = new Map<number, { value?: number; roots: Array<number>; attempts: number }>()
  const rootsOf = (all) => [...new Set<number>(all.flatMap(({ roots }) => roots))]
  const visit = (i) => outcomes.get(i) ?? outcomes.set(i, compute(i)).get(i)
  const compute = (i) => {
    const spec = specs[i]
    const inputs = spec.inputs.map(visit)
    if (rootsOf(inputs).length > 0) return { roots: rootsOf(inputs), attempts: 0 }
    const values = inputs.map(({ value }) => value)
    const hasKey = spec.hasSchema && spec.hasFingerprint && spec.inputs.every((j) => specs[j].hasSchema)
    const key = `${spec.version} ${values}`
    if (hasKey && cache.get(i)?.key === key) return { value: cache.get(i).value, roots: [], attempts: 0 }
    for (const group of spec.needs) {
      const needed = group.map(visit)
      if (rootsOf(needed).length === 0) values.push(...needed.map(({ value }) => value))
      else if (!spec.catches) return { roots: rootsOf(needed), attempts: spec.retries + 1 }
    }
    if (spec.failures > spec.retries) return { roots: [i], attempts: spec.retries + 1 }
    const value = valueOf(i, spec.version, values)
    if (hasKey && spec.needs.length === 0) cache.set(i, { key, value })
    return { value, roots: [], attempts: spec.failures + 1 }
  }
  const results = targets.map(visit)
  return { values: results.map(({ value }) => value), roots: rootsOf(results), outcomes }
}

/** Each mention of a job makes it afresh. */
const jobOf = (specs, attempts: Map<number, number>, i) => {
  const spec = specs[i]
  const jobs = (indices) => indices.map((j) => jobOf(specs, attempts, j))
  const body = (inputs) =>
    Effect.gen(function* () {
      attempts.set(i, (attempts.get(i) ?? 0) + 1)
      for (let n = 0; n < spec.yields; n++) yield* Effect.yieldNow()
      const values = [...inputs]
      for (const group of spec.needs) {
        const need: any = Job.need(jobs(group))
        values.push(...(yield* spec.catches ? Effect.catchAll(need, () => Effect.succeed([])) : need))
      }
      return attempts.get(i)! <= spec.failures ? yield* Effect.fail(i) : valueOf(i, spec.version, values)
    })
  return Job.make(`job ${i}`, jobs(spec.inputs), body, {
    retry: spec.retries === 0 ? undefined : Schedule.recurs(spec.retries),
    schema: spec.hasSchema ? Schema.Number : undefined,
    fingerprint: spec.hasFingerprint ? `${spec.version}` : undefined,
    priority: spec.priority,
    resources: spec.units === 0 ? undefined : { pool: 1 }
  })
}

for (const [name, run] of Object.entries(ways)) {
  it.effect(`${name} agrees with recursion on ${GRAPHS} graphs, each run three times on one cache`, () =>
    Effect.gen(function* () {
      const seen = { successes: 0, failures: 0, skips: 0, caught: 0 }
      for (let seed = 0; seed < GRAPHS; seed++) {
        const random = dice(seed)
        const specs = randomSpecs(random)
        const [store, model] = [openCache(), new Map()]
        for (let round = 0; round < 3; round++) {
          const where = `seed ${seed}, round ${round}`
          random.pick(specs).version++
          const targets = [specs.length - 1, random.below(specs.length)]
          const [keepGoing, concurrency] = [random.chance(50), random.pick([1, 2, "unbounded"])]
          const attempts = new Map<number, number>()
          const jobs = targets.map((i) => jobOf(specs, attempts, i))
          const options = { keepGoing, concurrency, resources: { pool: 1 }, cache: Cached }
          const exit = yield* Effect.exit(store.provide(run(jobs, options)))
          const { values, roots, outcomes } = evaluate(specs, targets, model)
          expect(defectsIn(exit), where).toEqual([])

          if (roots.length > 0 && !keepGoing) {
            expect(errorsIn(exit), where).toHaveLength(1)
            expect(roots, where).toContain(errorsIn(exit)[0])
            for (const [i, count] of attempts)
              expect(count, where).toBeLessThanOrEqual(outcomes.get(i)!.attempts)
            // How far it got is a matter of timing.
            for (const cache of [store.saved, model]) cache.clear()
          } else {
            if (roots.length === 0) expect(exit, where).toEqual(Exit.succeed(values))
            expect(errorsIn(exit).sort(), where).toEqual(roots.sort())
            const started = [...outcomes].filter(([, { attempts }]) => attempts > 0)
            expect(attempts, where).toEqual(new Map(started.map(([i, { attempts }]) => [i, attempts])))
          }
          const all = [...outcomes.values()]
          seen[roots.length === 0 ? "successes" : "failures"]++
          if (all.some(({ value, attempts }) => value !== undefined && attempts === 0)) seen.skips++
          if (roots.length === 0 && all.some(({ roots }) => roots.length > 0)) seen.caught++
        }
      }
      for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(3)
    })
  )
}
