/** What the package publishes for each major of Effect. Every PascalCase file beside an index is a public module. */
import { readdirSync } from "node:fs"

export type Extensions = { readonly code: string; readonly types: string }

export const ESM: Extensions = { code: "js", types: "d.ts" }
export const CJS: Extensions = { code: "cjs", types: "d.cts" }

export interface Build {
  readonly major: 3 | 4
  /** What follows `topoqueue` in an import. */
  readonly prefix: string
  readonly tsconfig: string
  readonly formats: ReadonlyArray<Extensions>
  /** A small module that the other major lacks. */
  readonly ownModule: string
}

const v3: Build = {
  major: 3,
  prefix: "",
  tsconfig: "tsconfig.json",
  formats: [ESM, CJS],
  ownModule: "effect/Either"
}
const v4: Build = {
  major: 4,
  prefix: "/v4",
  tsconfig: "tsconfig.v4.json",
  formats: [ESM],
  ownModule: "effect/Result"
}

export const builds = [v3, v4]

export const otherThan = (build: Build): Build => (build === v3 ? v4 : v3)

export const outDirOf = (build: Build): string => `dist${build.prefix}`

/** Each folder of public modules, with the name of its index in the output, and the folder there for the rest. */
export const packages = [
  { source: "packages/runtime/src", index: "index", folder: "" },
  { source: "packages/platform/src", index: "platform", folder: "platform/" },
  { source: "packages/testing/src", index: "testing", folder: "testing/" }
] as const

export const modulesIn = (source: string): Array<string> =>
  readdirSync(new URL(`../${source}`, import.meta.url))
    .filter((file) => /^[A-Z]\w+\.ts$/.test(file))
    .map((file) => file.slice(0, -".ts".length))
    .sort()

/** Something that a user can import. Paths are from the root, with no extension. */
export interface Entry {
  readonly specifier: string
  /** The same, for the other major. */
  readonly counterpart: string
  readonly file: string
  /** The file that leads to `file`. Its path is the advice: see `guards.ts`. */
  readonly guard: string
}

export const entriesOf = (build: Build): Array<Entry> =>
  ["index", ...modulesIn(packages[0].source), "platform", "testing"].map((name) => {
    const subpath = name === "index" ? "" : `/${name}`
    const other = otherThan(build)
    const counterpart = `topoqueue${other.prefix}${subpath}`
    return {
      specifier: `topoqueue${build.prefix}${subpath}`,
      counterpart,
      file: `${outDirOf(build)}/${name}`,
      guard: `${outDirOf(build)}/if-you-have-effect-${other.major}-import/${counterpart}`
    }
  })

const conditionsOf = ({ formats }: Build, { file, guard }: Entry): object => {
  const target = ({ code, types }: Extensions): object => ({
    types: `./${file}.${types}`,
    default: `./${guard}.${code}`
  })
  return formats.includes(CJS) ? { import: target(ESM), require: target(CJS) } : target(ESM)
}

/** The `exports` of package.json. A pattern would let TypeScript name the hashed chunks in a user's declarations. */
export const exportsMap = (): Record<string, unknown> => ({
  ...Object.fromEntries(
    builds.flatMap((build) =>
      entriesOf(build).map((entry) => [entry.specifier.replace("topoqueue", "."), conditionsOf(build, entry)])
    )
  ),
  "./package.json": "./package.json"
})
