import { execFile } from "node:child_process"
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("../..", import.meta.url))

export const SETUP_MILLIS = 900_000

const { devDependencies, peerDependencies, scripts } = JSON.parse(
  readFileSync(join(root, "package.json"), "utf8")
)

/** At the version that the project itself is tested with. */
export const pinned = (...names: Array<string>) => names.map((name) => `${name}@${devDependencies[name]}`)

const lowest = (name: string) => `${name}@${/[\d.]+/.exec(peerDependencies[name])![0]}`

/** The manual alone states this range. */
const lowestPlatform = /`@effect\/platform` ([\d.]+) to /.exec(
  readFileSync(join(root, "docs/effect-versions.md"), "utf8")
)![1]

export type Major = 3 | 4

const version4 = devDependencies.effect4.replace("npm:effect@", "")

/** Each Effect that the package is tried on, with what `platform` and `testing` need beside it. */
export const effects = {
  v4: {
    major: 4,
    effect: `effect@${version4}`,
    extras: [`@effect/platform-node@${version4}`, ...pinned("fast-check")]
  },
  v3: { major: 3, effect: pinned("effect")[0]!, extras: pinned("@effect/platform", "@effect/platform-node") },
  lowest: {
    major: 3,
    effect: lowest("effect"),
    extras: [`@effect/platform@${lowestPlatform}`, "@effect/platform-node@0.81.5"]
  }
} as const

/** A program that imports `topoqueue/v4`, as it reads on this major. */
export const forMajor = (major: Major, code: string) =>
  major === 4 ? code : code.replaceAll('from "topoqueue/v4', 'from "topoqueue')

// What `npm run` puts in the environment would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|NODE_PATH)/.test(name))
)

/** Gives what the command printed, and throws with that if it fails. */
const execute = (cwd: string, command: string, args: Array<string>) =>
  new Promise<{ stdout: string; stderr: string }>((resolve, reject) =>
    execFile(command, args, { cwd, env, timeout: 600_000 }, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}${stdout}`)) : resolve({ stdout, stderr })
    )
  )

export const run = async (cwd: string, command: string, ...args: Array<string>) =>
  (await execute(cwd, command, args)).stdout

const installers = {
  npm: ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline"],
  pnpm: ["npx", "--yes", /pnpm@\S+/.exec(scripts.setup)![0], "add", "--prefer-offline"]
}

export const startProject = (directory: string) => {
  if (mkdirSync(directory, { recursive: true }))
    writeFileSync(join(directory, "package.json"), '{ "private": true }')
}

/** Adds packages to a project, which is made if need be. Gives all that the package manager said. */
export const install = async (
  manager: keyof typeof installers,
  directory: string,
  ...packages: Array<string>
) => {
  startProject(directory)
  const [command, ...args] = installers[manager]
  const { stdout, stderr } = await execute(directory, command!, [...args, ...packages])
  return stdout + stderr
}

export const makeProject = (directory: string, ...packages: Array<string>) =>
  install("npm", directory, ...packages)

/** Compiles with the libraries' own types checked too, unless `flags` say otherwise. */
export const tsc = (project: string, resolution: "nodenext" | "bundler", ...flags: Array<string>) =>
  run(
    project,
    process.execPath,
    join(root, "node_modules/typescript/bin/tsc"),
    ...["--strict", "--target", "es2022", "--moduleResolution", resolution],
    ...["--module", resolution === "bundler" ? "esnext" : "nodenext", ...flags]
  )
