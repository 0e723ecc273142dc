/** A killed engine's commands go on. Each has a file in the state folder, so that the next run can end it first. */
import * as Effect from "effect/Effect"
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { type BadInput, cannot } from "./BadInput.js"
import { findProcess, isGroupAlive, thisSpace } from "./processes.js"
import { GRACE, type Surroundings } from "./shell.js"

type Warn = (message: string) => Effect.Effect<void>

const recordName = /^command-([1-9]\d*)\.running$/

const attempt = <A>(action: () => A): Effect.Effect<A, Error> =>
  Effect.try({ try: action, catch: (error) => error as Error })

/** A folder that cannot be written stops no command: the checkpoint reports that. */
export const recordIn = (directory: string | undefined): Surroundings["record"] => {
  if (directory === undefined || process.platform === "win32") return undefined
  return (group) => {
    const file = join(directory, `command-${group}.running`)
    return Effect.acquireRelease(
      Effect.ignore(attempt(() => writeFileSync(file, `${thisSpace()}\n${findProcess(group)?.start}`))),
      () => Effect.ignore(attempt(() => rmSync(file)))
    )
  }
}

const waitWhile = (holds: () => boolean): Effect.Effect<void, Error> =>
  Effect.gen(function* () {
    while (yield* attempt(holds)) yield* Effect.sleep("50 millis")
  })

const stopGroup = (group: number): Effect.Effect<void, Error> => {
  const signal = (name: NodeJS.Signals): Effect.Effect<void, Error> =>
    Effect.zipRight(
      Effect.ignore(attempt(() => process.kill(-group, name))),
      waitWhile(() => isGroupAlive(group))
    )
  return Effect.catchTag(Effect.timeout(signal("SIGTERM"), GRACE), "TimeoutException", () =>
    signal("SIGKILL")
  )
}

const settle = (file: string, group: number, warn: Warn): Effect.Effect<void, Error> =>
  Effect.gen(function* () {
    const [space, start] = (yield* attempt(() => readFileSync(file, "utf8"))).split("\n")
    if (!(yield* attempt(() => space === thisSpace() && isGroupAlive(group)))) return
    const leader = yield* attempt(() => findProcess(group))
    if (leader === undefined) {
      // The group may have ended, and its number have gone to a stranger's.
      yield* warn(
        `waiting for process group ${group}, which a killed run may have left. Delete ${file} to go on`
      )
      yield* waitWhile(() => existsSync(file) && isGroupAlive(group))
    } else if (leader.start === start) {
      yield* warn(`stopping process group ${group}, which a killed run left`)
      yield* stopGroup(group)
    }
  }).pipe(Effect.zipRight(attempt(() => rmSync(file, { force: true }))))

/** Call it with the folder locked. It returns once no command of an earlier run is left. */
export const stopOrphans = (directory: string, warn: Warn): Effect.Effect<void, BadInput> =>
  attempt(() => readdirSync(directory).filter((name) => recordName.test(name))).pipe(
    Effect.flatMap((names) =>
      Effect.forEach(
        names,
        (name) => settle(join(directory, name), Number(recordName.exec(name)![1]), warn),
        {
          concurrency: "unbounded",
          discard: true
        }
      )
    ),
    Effect.mapError(cannot(`look for the commands of a killed run in ${directory}`))
  )
