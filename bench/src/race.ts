/** Every contender on every graph, each in a process of its own, in turns. */
import { figure, inChild, median, type Outcome, printTable } from "./harness.js"
import type { Measurement } from "./measure.js"

export interface Course {
  readonly name: string
  /** For the child: a shape and a size, or a file. */
  readonly args: ReadonlyArray<string>
}

export interface Rules {
  readonly contenders: ReadonlyArray<string>
  readonly rounds: number
  readonly seconds: number
}

type Results = ReadonlyMap<string, Outcome<Measurement>>

/** A run this long is not repeated: noise cannot change where it stands. */
const SLOW_MILLIS = 6_000

/** By contender and course. One that was slow on a shape, or could not finish it, is not given a larger graph of it. */
const gaveUp = new Map<string, string>()

const runCourse = (course: Course, { contenders, rounds, seconds }: Rules): Results => {
  const runs = new Map(contenders.map((name) => [name, [] as Array<Measurement>]))
  const keyOf = (name: string): string => `${name} ${course.name}`
  for (let round = 0; round < rounds; round++) {
    for (const [name, own] of runs) {
      if (gaveUp.has(keyOf(name)) || own.some((run) => run.millis > SLOW_MILLIS)) continue
      const outcome = inChild<Measurement>("measure.js", [name, ...course.args], seconds)
      if ("failure" in outcome) gaveUp.set(keyOf(name), outcome.failure)
      else own.push(outcome.value)
    }
  }
  return new Map(
    Array.from(runs, ([name, own]): [string, Outcome<Measurement>] => {
      const failure = gaveUp.get(keyOf(name))
      if (failure === undefined) {
        const middle = (of: keyof Measurement): number => median(own.map((run) => run[of]))
        if (middle("millis") > SLOW_MILLIS) gaveUp.set(keyOf(name), "not run")
        return [
          name,
          { value: { millis: middle("millis"), peakMiB: middle("peakMiB"), addedMiB: middle("addedMiB") } }
        ]
      }
      gaveUp.set(keyOf(name), "not run")
      return [name, { failure }]
    })
  )
}

const ratios: ReadonlyArray<readonly [over: string, under: string, of: keyof Measurement]> = [
  ["p-graph", "Workers.run", "millis"],
  ["p-graph", "by hand", "millis"],
  ["pure", "floor", "millis"],
  ["Workers.run", "p-graph", "peakMiB"],
  ["Workers.run", "p-graph", "addedMiB"]
]

const labels = { millis: "", peakMiB: ", peak", addedMiB: ", added" }

export const race = (title: string, courses: ReadonlyArray<Course>, rules: Rules): void => {
  const results = courses.map((course) => runCourse(course, rules))
  const print = (
    heading: string,
    columns: ReadonlyArray<string>,
    cells: (row: Results) => Array<string>
  ): void =>
    printTable(
      `${title}: ${heading}`,
      ["graph", ...columns],
      results.map((row, i) => [courses[i]!.name, ...cells(row)])
    )
  const each = (of: keyof Measurement) => (row: Results) =>
    Array.from(row.values(), (outcome) =>
      "failure" in outcome ? outcome.failure : figure(outcome.value[of])
    )

  print("median ms", rules.contenders, each("millis"))
  print("peak MiB", rules.contenders, each("peakMiB"))
  print(
    "ratios",
    ratios.map(([over, under, of]) => `${over} ÷ ${under}${labels[of]}`),
    (row) =>
      ratios.map(([over, under, of]) => {
        const [a, b] = [row.get(over), row.get(under)]
        return a && b && "value" in a && "value" in b ? (a.value[of] / b.value[of]).toFixed(2) : "-"
      })
  )
}
