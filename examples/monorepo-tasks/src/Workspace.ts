/** Reads the packages of an npm or pnpm workspace. */
import * as path from "node:path"
import { FileSystem } from "@effect/platform"
import { Data, Effect, ParseResult, Schema } from "effect"
import { glob } from "tinyglobby"
import * as Yaml from "yaml"

/** Something for the user to mend: the message says what. */
export class Problem extends Data.TaggedError("Problem")<{ message: string }> {}

export interface Package {
  readonly name: string
  readonly folder: string
  readonly scripts: Readonly<Record<string, string>>
  /** The packages of the workspace that it depends on. */
  readonly deps: ReadonlyArray<Package>
}

export interface Workspace {
  readonly root: string
  readonly packages: ReadonlyArray<Package>
}

const Table = Schema.optional(Schema.Record({ key: Schema.String, value: Schema.String }))
const Globs = Schema.optional(Schema.Array(Schema.String))
const Manifest = Schema.Struct({
  name: Schema.NonEmptyString,
  scripts: Table,
  dependencies: Table,
  devDependencies: Table,
  optionalDependencies: Table,
  peerDependencies: Table
})

const read = <A, I>(file: string, parse: (text: string) => unknown, schema: Schema.Schema<A, I>) =>
  FileSystem.FileSystem.pipe(
    Effect.flatMap((fs) => fs.readFileString(file)),
    Effect.tryMap({ try: parse, catch: (error) => error as Error }),
    Effect.flatMap(Schema.decodeUnknown(schema)),
    Effect.mapError((error) => {
      const [issue] = ParseResult.isParseError(error) ? ParseResult.ArrayFormatter.formatErrorSync(error) : []
      const reason = issue ? `"${issue.path.join(".")}": ${issue.message}` : error.message
      return new Problem({ message: `Cannot read ${file}: ${reason}` })
    })
  )

const findManifests = Effect.fn(function* (root: string) {
  const fs = yield* FileSystem.FileSystem
  const pnpm = path.join(root, "pnpm-workspace.yaml")
  const folders = (yield* fs.exists(pnpm))
    ? (yield* read(pnpm, Yaml.parse, Schema.Struct({ packages: Globs }))).packages
    : (yield* read(path.join(root, "package.json"), JSON.parse, Schema.Struct({ workspaces: Globs })))
        .workspaces
  const patterns = (folders ?? []).map((folder) => path.posix.join(folder, "package.json"))
  const files = yield* Effect.promise(() => glob(patterns, { cwd: root, ignore: ["**/node_modules"] }))
  if (files.length === 0)
    return yield* new Problem({
      message: `No packages in ${root}: list them under "workspaces" in package.json, or in pnpm-workspace.yaml`
    })
  return files.sort().map((file) => path.join(root, file))
})

export const load = Effect.fn(function* (folder: string) {
  const root = path.resolve(folder)
  const manifests = new Map<string, typeof Manifest.Type & { readonly folder: string }>()
  for (const file of yield* findManifests(root)) {
    const manifest = { ...(yield* read(file, JSON.parse, Manifest)), folder: path.dirname(file) }
    const twin = manifests.get(manifest.name)
    if (twin !== undefined)
      return yield* new Problem({
        message: `${twin.folder} and ${manifest.folder} are both named ${twin.name}`
      })
    manifests.set(manifest.name, manifest)
  }

  const packages = new Map<string, Package>()
  const link = (name: string, trail: ReadonlyArray<string>): Effect.Effect<Package, Problem> =>
    Effect.gen(function* () {
      if (trail.includes(name)) {
        const cycle = [...trail.slice(trail.indexOf(name)), name].join(" → ")
        return yield* new Problem({ message: `Packages depend on each other: ${cycle}` })
      }
      if (!packages.has(name)) {
        const { folder, scripts = {}, ...it } = manifests.get(name)!
        const all = {
          ...it.dependencies,
          ...it.devDependencies,
          ...it.optionalDependencies,
          ...it.peerDependencies
        }
        const names = Object.keys(all).filter((dep) => manifests.has(dep))
        const deps = yield* Effect.forEach(names, (dep) => link(dep, [...trail, name]))
        packages.set(name, { name, folder, scripts, deps })
      }
      return packages.get(name)!
    })
  const workspace: Workspace = {
    root,
    packages: yield* Effect.forEach(manifests.keys(), (name) => link(name, []))
  }
  return workspace
})
