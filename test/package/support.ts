import { spawnSync } from "node:child_process"
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("../..", import.meta.url))

const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))

/** At the version that the project itself is tested with. */
export const pinned = (...names: Array<string>) => names.map((name) => `${name}@${devDependencies[name]}`)

// What `npm run` puts in the environment would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|NODE_PATH)/.test(name))
)

/** Gives what the command printed, and throws with that if it fails. */
export const run = (cwd: string, command: string, ...args: Array<string>) => {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    timeout: 600_000
  })
  if (status !== 0) throw new Error(`${command} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`)
  return stdout
}

export const makeProject = (directory: string, ...packages: Array<string>) => {
  mkdirSync(directory)
  writeFileSync(join(directory, "package.json"), '{ "private": true }')
  run(directory, "npm", "install", "--no-audit", "--no-fund", ...packages)
  return directory
}

/** Compiles with the libraries' own types checked too, unless `flags` say otherwise. */
export const tsc = (project: string, resolution: "nodenext" | "bundler", ...flags: Array<string>) =>
  run(
    project,
    process.execPath,
    join(root, "node_modules/typescript/bin/tsc"),
    ...["--strict", "--target", "es2022", "--moduleResolution", resolution],
    ...["--module", resolution === "bundler" ? "esnext" : "nodenext", ...flags]
  )

const folderOf = (parent: string, suffix: string) =>
  readdirSync(join(root, parent))
    .sort()
    .map((name) => `${parent}/${name}${suffix}`)

/** Every TypeScript block of the manual. */
export const codeBlocks = [
  "README.md",
  ...folderOf("docs", "").filter((page) => page.endsWith(".md"))
].flatMap((page) =>
  Array.from(
    readFileSync(join(root, page), "utf8").matchAll(/^```(?:ts|typescript|js)\n(.*?)^```/gms),
    ([, code], i) => ({
      name: `${page.replace(/\W+/g, "-")}-${i + 1}`,
      code: code!
    })
  )
)

export const readmeProgram = codeBlocks[0]!.code
