/**
 * Under the wrong major of Effect, an ES module fails while its imports are resolved, before any check could run.
 * All that Node or a bundler then shows of ours is the importing file's path. So each entry is a file whose path
 * is the advice, and whose first import only the right major has. That fails before any other file is opened, and
 * needs no side effect. The file holds no code, so its path is in no stack trace of a working program.
 */
import { mkdirSync, writeFileSync } from "node:fs"
import { posix } from "node:path"
import { type Build, CJS, entriesOf, otherThan } from "./entries.js"

const esm = (ownModule: string, target: string, advice: string): string =>
  `export {} from "${ownModule}" // ${advice}
export * from "${target}"
`

const cjs = (ownModule: string, target: string, advice: string): string =>
  `"use strict"
try {
  require("${ownModule}")
} catch (cause) {
  throw cause.code === "MODULE_NOT_FOUND" ? new Error(${JSON.stringify(advice)}, { cause }) : cause
}
// Again, since a bundler reports no failure inside a \`try\`.
require("${ownModule}") // ${advice}
module.exports = require("${target}")
`

export const writeGuards = (build: Build): void => {
  for (const { specifier, counterpart, file, guard } of entriesOf(build)) {
    const advice = `"${specifier}" needs Effect ${build.major}. If you have Effect ${otherThan(build).major}, import "${counterpart}".`
    const folder = posix.dirname(guard)
    mkdirSync(folder, { recursive: true })
    for (const format of build.formats) {
      const target = `${posix.relative(folder, file)}.${format.code}`
      writeFileSync(`${guard}.${format.code}`, (format === CJS ? cjs : esm)(build.ownModule, target, advice))
    }
  }
}
