/** What each table runs, and the ratios that it is judged by. */
import { readdirSync } from "node:fs"
import { basename, join } from "node:path"
import { contenders, type Name, names } from "./contenders/index.js"
import { shapeNames } from "./graphs.js"
import { figure } from "./harness.js"
import type { Options } from "./options.js"
import type { Course } from "./race.js"

export interface Target {
  readonly bound: "at most" | "at least"
  /** `"old"` is what the build given by `--against` reaches. */
  readonly must: number | "old"
  readonly aim: number
}

/** Of two contenders' times. */
export interface Ratio {
  readonly over: Name
  readonly under: Name
  readonly target?: Target | undefined
  /** Compares their times on Effect 4. */
  readonly on?: "v4"
}

export interface Table {
  readonly title: string
  readonly unit: "ms" | "µs"
  readonly courses: ReadonlyArray<Course>
  readonly contenders: ReadonlyArray<Name>
  readonly ratios: ReadonlyArray<Ratio>
  readonly showsMemory: boolean
}

/** The most that Effect 4 may take, as a multiple of Effect 3's time. */
export const EFFECT_4_LIMIT = 1.25

/** The targets on generated graphs are for this size. */
const TARGET_SIZE = 100_000

/** For `Job.run` of 20 jobs ÷ p-graph, on Effect 4. */
const SMALL_RUN: Target = { bound: "at most", must: 1.5, aim: 1 }

const targetAt = (size: number, bound: Target["bound"], must: number, aim: number): Target | undefined =>
  size === TARGET_SIZE ? { bound, must, aim } : undefined

const generated = (shape: string, size: number): Course => ({ name: shape, source: { shape, size } })

const duel = (withPeers: boolean, target?: Target): Pick<Table, "contenders" | "ratios"> => ({
  contenders: withPeers
    ? ["defaults", "by-hand", "pure", "p-graph", ...names.filter((name) => contenders[name].side === "peer")]
    : ["defaults", "p-graph"],
  ratios: [
    { over: "p-graph", under: "defaults", target },
    { over: "defaults", under: "p-graph", on: "v4" },
    { over: "p-graph", under: "by-hand" },
    { over: "pure", under: "floor" }
  ]
})

const services = (size: number): Table => ({
  title: `Services, ${figure(size)} nodes`,
  unit: "ms",
  courses: [generated("layered", size)],
  contenders: [
    "defaults",
    "store",
    "all",
    "p-graph",
    "yielding",
    "p-graph-yielding",
    "by-hand-store",
    "telemetry"
  ],
  ratios: [
    { over: "store", under: "defaults", target: targetAt(size, "at most", 1.5, 1.1) },
    { over: "all", under: "defaults", target: targetAt(size, "at most", 2.5, 1.8) },
    { over: "all", under: "p-graph", target: targetAt(size, "at most", 1, 0.5) },
    { over: "p-graph-yielding", under: "yielding" },
    { over: "by-hand-store", under: "defaults" },
    { over: "telemetry", under: "defaults" }
  ],
  showsMemory: true
})

const shapes = (size: number, withPeers: boolean): Table => ({
  title: `Shapes, ${figure(size)} nodes`,
  unit: "ms",
  courses: shapeNames.map((shape) => generated(shape, size)),
  ...duel(withPeers, targetAt(size, "at least", 2, 5)),
  showsMemory: true
})

const small = (withPeers: boolean): Table => ({
  title: "Making and running a graph of 20 nodes",
  unit: "µs",
  courses: [{ name: "request", source: "request" }],
  ...duel(withPeers),
  showsMemory: false
})

const jobs = (size: number): Table => {
  const target = targetAt(size, "at most", 2, 2)
  const onBothMajors: Array<Ratio> = [
    { over: "Job.run", under: "Workers.run", target },
    { over: "Job.run", under: "defaults" },
    { over: "Job.run", under: "Effect.cached" },
    { over: "Job.run", under: "Deferreds" },
    { over: "Job.run", under: "p-graph" }
  ]
  return {
    title: `Making and running ${figure(size)} jobs`,
    unit: size < 1_000 ? "µs" : "ms",
    // Named by its size, so that `--graphs` can pick one of these tables.
    courses: [{ ...generated("square", size), name: `square-${size}` }],
    contenders: ["Job.run", "Workers.run", "defaults", "Effect.cached", "Deferreds", "better-all", "p-graph"],
    ratios: [
      ...onBothMajors,
      { over: "Job.run", under: "better-all" },
      ...onBothMajors.map((ratio): Ratio => ({
        ...ratio,
        on: "v4",
        ...(size === 20 && ratio.under === "p-graph" && { target: SMALL_RUN })
      }))
    ],
    showsMemory: false
  }
}

const real = (folder: string, withPeers: boolean): Table => ({
  title: `Real graphs, in ${basename(folder)}`,
  unit: "ms",
  courses: readdirSync(folder)
    .filter((file) => file.endsWith(".json"))
    .map((file) => ({ name: basename(file, ".json"), source: { file: join(folder, file) } })),
  ...duel(withPeers, { bound: "at least", must: "old", aim: 1 }),
  showsMemory: false
})

export const tablesFor = ({ tables, sizes, folders, peers, only, graphs }: Options): Array<Table> =>
  [
    ...sizes.flatMap((size) => [
      ...(tables.includes("services") ? [services(size)] : []),
      ...(tables.includes("shapes") ? [shapes(size, peers)] : [])
    ]),
    ...(tables.includes("small") ? [small(peers)] : []),
    ...(tables.includes("jobs") ? [...new Set([5, 20, 100, ...sizes])].map(jobs) : []),
    ...(tables.includes("real") ? folders.map((folder) => real(folder, peers)) : [])
  ].map((table) => ({
    ...table,
    courses: table.courses.filter(({ name }) => graphs.test(name)),
    contenders: only ?? table.contenders
  }))
