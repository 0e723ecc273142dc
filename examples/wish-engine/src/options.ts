/** The command line. */
import { Command, CommanderError, InvalidArgumentError, Option } from "commander"
import * as Either from "effect/Either"
import iconv from "iconv-lite"
import { resolve } from "node:path"
import { fileURLToPath } from "node:url"
import { QueuePolicy } from "topoqueue"
import { BadInput } from "./BadInput.js"

export const policies = {
  default: QueuePolicy.layerDefault,
  fifo: QueuePolicy.layerFifo,
  "critical-path": QueuePolicy.layerCriticalPath,
  "depth-first": QueuePolicy.layerDepthFirst
}

/** Every path is absolute. */
export interface Options {
  readonly file: string
  /** Where commands run. */
  readonly directory: string
  readonly workers: number
  readonly speed: number
  readonly policy: keyof typeof policies
  readonly target?: ReadonlyArray<string>
  readonly failFast?: boolean
  readonly pool?: Readonly<Record<string, number>>
  readonly state?: string
  readonly dryRun?: boolean
  readonly graph?: string
  readonly timeline?: string
  readonly encoding?: string
}

export interface Help {
  readonly help: string
}

const sample = fileURLToPath(new URL("../sample_dag.csv", import.meta.url))

const demand = <A>(value: A, isValid: boolean, rule: string): A => {
  if (!isValid) throw new InvalidArgumentError(`It must ${rule}.`)
  return value
}

const toWorkers = (text: string): number =>
  demand(Number(text), Number.isSafeInteger(Number(text)) && Number(text) > 0, "be a whole number from 1 up")

const toSpeed = (text: string): number => demand(Number(text), Number(text) > 0, "be a number above 0")

const toEncoding = (name: string): string =>
  demand(name, iconv.encodingExists(name), "be an encoding such as utf-8, windows-1251, gbk or shift_jis")

const addTarget = (id: string, earlier: ReadonlyArray<string> = []): Array<string> => [...earlier, id]

const addPool = (text: string, earlier: Options["pool"]): Options["pool"] => {
  const [, name, size] = /^(.+)=(\d+(?:\.\d+)?)$/.exec(text) ?? []
  return demand(
    { ...earlier, [name!]: Number(size) },
    name !== undefined,
    "be a name and a size, such as gpu=2"
  )
}

const makeCommand = (directory: string): Command => {
  // An option in its place means that the path was left out.
  const toPath = (path: string): string =>
    demand(resolve(directory, path), path !== "" && !path.startsWith("-"), "be a path")
  const toPathEnding = (endings: ReadonlyArray<string>) => (path: string) =>
    demand(
      toPath(path),
      endings.some((ending) => path.toLowerCase().endsWith(ending)),
      `end in one of ${endings.join(" ")}`
    )
  return new Command("npm start --")
    .description("Runs a graph of shell commands or simulated work, each node after its deps.")
    .argument("[file]", "a CSV or JSON graph (default: the sample)", toPath)
    .option("-n, --workers <count>", "how many nodes may run at once", toWorkers, 2)
    .option("--speed <factor>", "how many times faster simulated work goes", toSpeed, 1)
    .addOption(
      new Option("--policy <name>", "which ready node goes first")
        .choices(Object.keys(policies))
        .default("default")
    )
    .option("--target <id>", "run only this node and what it needs (repeatable)", addTarget)
    .option("--fail-fast", "once a node has failed, start nothing and let what is running finish")
    .option("--pool <name=size>", "the size of a pool that JSON nodes ask for (repeatable)", addPool)
    .option("--state <dir>", "keep progress here, and skip what an earlier run has done", toPath)
    .option("--dry-run", "run nothing; print the predicted duration and the critical path")
    .option(
      "--graph <file>",
      "draw the graph: Mermaid (.mmd, .md) or Graphviz (.dot)",
      toPathEnding([".mmd", ".mermaid", ".md", ".dot", ".gv"])
    )
    .option(
      "--timeline <file>",
      "draw the run: Gantt chart (.svg) or Chrome trace (.json)",
      toPathEnding([".svg", ".json"])
    )
    .option("--encoding <name>", "the code page of a CSV file that is not Unicode", toEncoding)
}

/** Relative paths start from `directory`. */
export const parseOptions = (
  args: ReadonlyArray<string>,
  directory: string
): Either.Either<Options | Help, BadInput> => {
  let help = ""
  const command = makeCommand(directory)
    .exitOverride()
    .configureOutput({ writeOut: (text) => (help += text), writeErr: () => {} })
  try {
    command.parse(args, { from: "user" })
    return Either.right({ ...command.opts<Options>(), file: command.processedArgs[0] ?? sample, directory })
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    if (error.exitCode === 0) return Either.right({ help })
    const message =
      error.code === "commander.excessArguments"
        ? `expected one file, but got ${command.args.join(", ")}. With npm, put -- first: npm start -- FILE -n 8`
        : error.message.replace(/^error: /, "").replace("\n(", " (")
    return Either.left(new BadInput({ message }))
  }
}
