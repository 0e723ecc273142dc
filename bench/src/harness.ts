/** Child processes, medians and tables. */
import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"

export type Outcome<A> = { readonly value: A } | { readonly failure: string }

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
          ? "has a cycle"
          : String(error).slice(0, 60)
    })
  )
  process.stdout.write(JSON.stringify(outcome))
}

export const inChild = <A>(
  script: string,
  args: ReadonlyArray<string>,
  seconds: number,
  nodeFlags: ReadonlyArray<string> = []
): Outcome<A> => {
  const path = fileURLToPath(new URL(script, import.meta.url))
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

/** Markdown, to paste into the docs. */
export const printTable = (
  title: string,
  header: ReadonlyArray<string>,
  rows: ReadonlyArray<ReadonlyArray<string>>
): void => {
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
