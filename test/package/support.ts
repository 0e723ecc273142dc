import { execFile } from "node:child_process"
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("../..", import.meta.url))

export const SETUP_MILLIS = 900_000

const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))

/** At the version that the project itself is tested with. */
export const pinned = (...names: Array<string>) => names.map((name) => `${name}@${devDependencies[name]}`)

// What `npm run` puts in the environment would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|NODE_PATH)/.test(name))
)

/** Gives what the command printed, and throws with that if it fails. */
export const run = (cwd: string, command: string, ...args: Array<string>) =>
  new Promise<string>((resolve, reject) =>
    execFile(command, args, { cwd, env, timeout: 600_000 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}${stdout}`)) : resolve(stdout)
    )
  )

export const makeProject = async (directory: string, ...packages: Array<string>) => {
  mkdirSync(directory)
  writeFileSync(join(directory, "package.json"), '{ "private": true }')
  await run(directory, "npm", "install", "--no-audit", "--no-fund", ...packages)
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

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]

/** Every TypeScript block of the manual. */
export const codeBlocks = pages
  .filter((page) => page.endsWith(".md"))
  .flatMap((page) =>
    Array.from(
      readFileSync(join(root, page), "utf8").matchAll(/^```(?:ts|typescript|js)\n(.*?)^```/gms),
      ([, code], i) => ({
        name: `${page.replace(/\W+/g, "-")}-${i + 1}`,
        code: code!
      })
    )
  )

export const readmeProgram = codeBlocks[0]!.code
