/** Child processes, medians and tables. */
import { spawnSync } from "node:child_process"

export type Outcome<A> = { readonly value: A } | { readonly failure: string }

/** The one failure that is the graph's fault. */
export const HAS_CYCLE = "has a cycle"

/** Every other round goes backwards, so that a machine that drifts favours nobody. */
export const inTurn = <A>(items: ReadonlyArray<A>, round: number): ReadonlyArray<A> =>
  round % 2 === 0 ? items : [...items].reverse()

export const median = (values: ReadonlyArray<number>): number => {
  const sorted = [...values].sort((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

/** In a child: sends back what `measure` gives, or why it failed. */
export const reply = async <A>(measure: () => Promise<A>): Promise<void> => {
  const outcome = await measure().then(
    (value): Outcome<A> => ({ value }),
    (error): Outcome<A> => ({
      failure: /call stack/.test(String(error))
        ? "overflows"
        : /cycl/i.test(String(error))
          ? HAS_CYCLE
          : String(error).slice(0, 60)
    })
  )
  process.stdout.write(JSON.stringify(outcome))
}

export const inChild = <A>(
  path: string,
  args: ReadonlyArray<string>,
  seconds: number,
  nodeFlags: ReadonlyArray<string> = []
): Outcome<A> => {
  const child = spawnSync(process.execPath, [...nodeFlags, path, ...args], {
    encoding: "utf8",
    timeout: seconds * 1000,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 28
  })
  if (child.stdout.endsWith("}")) return JSON.parse(child.stdout) as Outcome<A>
  if ((child.error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT")
    return { failure: `over ${seconds} s` }
  return {
    failure: /out of memory/.test(child.stderr)
      ? "out of memory"
      : /call stack/.test(child.stderr)
        ? "overflows"
        : "crashes"
  }
}

export const figure = (value: number): string =>
  value.toLocaleString(
    "en",
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: value >= 1 ? 3 : 2 }
  )

export const ratioText = (ratio: number | undefined): string => ratio?.toFixed(2) ?? "-"

/** Markdown, to paste into the docs. A table with no rows is left out. */
export const printTable = (
  title: string,
  header: ReadonlyArray<string>,
  rows: ReadonlyArray<ReadonlyArray<string>>
): void => {
  if (rows.length === 0) return
  const widths = header.map((name, column) =>
    Math.max(3, name.length, ...rows.map((row) => row[column]!.length))
  )
  const line = (cells: ReadonlyArray<string>): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(" | ")} |`
  console.log(
    [`\n${title}\n`, line(header), line(widths.map((width) => "-".repeat(width))), ...rows.map(line)].join(
      "\n"
    )
  )
}
