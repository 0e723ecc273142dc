/** What a digest of files calls its paths, and which of them it leaves out. */
import { isAbsolute, isWindows } from "./Paths.js"

const partsOf = (path: string): Array<string> =>
  path.split(isWindows() ? /[/\\]/ : "/").filter((part) => part !== "" && part !== ".")

export interface Root {
  readonly path: string
  /** An absolute path is named from the folder that all the absolute ones share, so that moving that changes nothing. */
  readonly name: string
}

/** Each once, in an order of their own. */
export const rootsOf = (paths: ReadonlyArray<string>): Array<Root> => {
  const absolute = paths.filter(isAbsolute).map(partsOf)
  let shared = 0
  while (
    absolute[0]?.[shared] !== undefined &&
    absolute.every((parts) => parts[shared] === absolute[0]![shared])
  )
    shared++
  const nameOf = (path: string): string =>
    isAbsolute(path) ? `/${partsOf(path).slice(shared).join("/")}` : partsOf(path).join("/")
  const byName = new Map(paths.map((path) => [nameOf(path), path]))
  return [...byName.keys()].sort().map((name) => ({ name, path: byName.get(name)! }))
}

const wildcards: Readonly<Record<string, string>> = {
  "**/": "(.*/)?",
  "/**": "(/.*)?",
  "**": ".*",
  "*": "[^/]*",
  "?": "[^/]"
}

const toSource = (pattern: string): string =>
  partsOf(pattern)
    .join("/")
    .replace(/\*\*\/|\/\*\*$|\*\*|[*?.+^${}()|[\]\\]/g, (token) => wildcards[token] ?? `\\${token}`)

/** Gives a test of an entry, by its path and by the part of that below its root. */
export const excluding = (patterns: ReadonlyArray<string>): ((path: string, below: string) => boolean) => {
  const anyOf = (sources: Array<string>): RegExp =>
    new RegExp(sources.length === 0 ? "(?!)" : `^(${sources.join("|")})$`, "s")
  const whole = anyOf(patterns.map(toSource))
  // Or `**/build/**` would leave out all of a project that lies below some folder of that name.
  const absolute = anyOf(patterns.filter(isAbsolute).map(toSource))
  const names = anyOf(
    patterns.filter((pattern) => !/[/]./.test(pattern)).map((name) => `(.*/)?${toSource(name)}`)
  )
  return (path, below) =>
    patterns.length > 0 &&
    (names.test(below) ||
      whole.test(below) ||
      (isAbsolute(path) ? absolute : whole).test(partsOf(path).join("/")))
}
