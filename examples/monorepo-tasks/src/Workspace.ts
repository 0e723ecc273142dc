/** Reads the packages of an npm or pnpm workspace. */
import * as path from "node:path"
import { Data, Effect, FileSystem, Schema } from "effect"
import { glob } from "tinyglobby"
import { FileDigest } from "topoqueue/v4/platform"
import * as Yaml from "yaml"

/** Something for the user to mend: the message says what. */
export class Problem extends Data.TaggedError("Problem")<{ message: string }> {}

export interface Package {
  readonly name: string
  readonly folder: string
  readonly scripts: Readonly<Record<string, string>>
  /** The packages of the workspace that it depends on, directly or not. */
  readonly beneath: ReadonlyArray<Package>
}

export interface Workspace {
  readonly root: string
  /** A digest of the files in the root, such as the lock file. It is taken once, since every script needs it. */
  readonly shared: string
  readonly packages: ReadonlyArray<Package>
}

const Table = Schema.optional(Schema.Record(Schema.String, Schema.String))
const Globs = Schema.optional(Schema.Array(Schema.String))
const Manifest = Schema.Struct({
  name: Schema.NonEmptyString,
  scripts: Table,
  dependencies: Table,
  devDependencies: Table,
  optionalDependencies: Table,
  peerDependencies: Table
})

const read = <A>(file: string, parse: (text: string) => unknown, schema: Schema.Codec<A, unknown>) =>
  FileSystem.FileSystem.use((fs) => fs.readFileString(file)).pipe(
    Effect.flatMap((text) => Effect.try({ try: () => parse(text), catch: (error) => error as Error })),
    Effect.flatMap(Schema.decodeUnknownEffect(schema)),
    Effect.mapError(({ message }) => new Problem({ message: `Cannot read ${file}: ${message}` }))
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
        const beneath = [...new Set(deps.flatMap((dep) => [...dep.beneath, dep]))]
        packages.set(name, { name, folder, scripts, beneath })
      }
      return packages.get(name)!
    })
  const files = yield* Effect.promise(() => glob("*", { cwd: root, dot: true, ignore: ["*.log"] }))
  const workspace: Workspace = {
    root,
    shared: yield* FileDigest.of(files.map((file) => path.join(root, file))),
    packages: yield* Effect.forEach(manifests.keys(), (name) => link(name, []))
  }
  return workspace
})
