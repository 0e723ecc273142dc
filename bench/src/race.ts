/** Contenders on one graph, each in a process of its own, in turns. */
import { join } from "node:path"
import type { Builds } from "./builds.js"
import { contenders, type Name, onEffect4 } from "./contenders/index.js"
import { HAS_CYCLE, inChild, inTurn, median, type Outcome } from "./harness.js"
import type { Measurement, Source } from "./measure.js"

export interface Course {
  readonly name: string
  readonly source: Source
}

/** The medians, if the contender ran on that build. Only ours run on the old one, and on Effect 4. */
export type Results = (name: Name, build?: keyof Builds) => Outcome<Measurement> | undefined

interface Entrant {
  readonly name: Name
  readonly build: keyof Builds
  readonly scripts: string
  readonly runs: Array<Measurement>
  failure: string | undefined
}

const SECONDS = { ours: 300, rival: 60, peer: 20 }
/** A peer's run this long is not repeated: noise cannot change where it stands. */
const SLOW_MILLIS = 6_000

const runsOn = (build: keyof Builds, name: Name): boolean =>
  build === "v4" ? onEffect4.includes(name) : build === "new" || contenders[name].side === "ours"

const isOut = ({ name, runs, failure }: Entrant): boolean =>
  failure !== undefined || (contenders[name].side === "peer" && runs.some((run) => run.millis > SLOW_MILLIS))

const outcomeOf = ({ runs, failure }: Entrant): Outcome<Measurement> => {
  if (failure !== undefined) return { failure }
  const middle = (of: keyof Measurement): number => median(runs.map((run) => run[of]))
  return { value: { millis: middle("millis"), peakMiB: middle("peakMiB"), addedMiB: middle("addedMiB") } }
}

/** By contender and shape. A peer that was slow on a shape, or could not finish it, is not given a larger graph of it. */
const gaveUp = new Set<string>()

export const race = (course: Course, names: ReadonlyArray<Name>, builds: Builds, rounds: number): Results => {
  const keyOf = (name: Name): string => `${name} ${course.name}`
  const entrants = names.flatMap((name) =>
    (["new", "v4", "old"] as const).flatMap((build): Array<Entrant> => {
      const scripts = builds[build]
      if (scripts === undefined || !runsOn(build, name)) return []
      return [{ name, build, scripts, runs: [], failure: gaveUp.has(keyOf(name)) ? "not run" : undefined }]
    })
  )

  for (let round = 0; round < rounds; round++) {
    for (const entrant of inTurn(entrants, round)) {
      if (isOut(entrant)) continue
      const { name, scripts } = entrant
      const { side } = contenders[name]
      const args = [name, JSON.stringify(course.source)]
      const outcome = inChild<Measurement>(join(scripts, "measure.js"), args, SECONDS[side])
      if ("value" in outcome) entrant.runs.push(outcome.value)
      else entrant.failure = outcome.failure
      if (side === "peer" && isOut(entrant)) gaveUp.add(keyOf(name))
      if (side === "ours" && "failure" in outcome && outcome.failure !== HAS_CYCLE) process.exitCode = 1
    }
  }

  return (name, build = "new") => {
    const entrant = entrants.find((each) => each.name === name && each.build === build)
    return entrant && outcomeOf(entrant)
  }
}
