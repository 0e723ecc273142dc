/** The live part of the display: a progress bar, and what is running. */
import type { Size } from "./Screen.js"
import { duration, fit, label } from "./text.js"

export interface Counts {
  readonly total: number
  readonly done: number
  readonly failed: number
  readonly blocked: number
}

export interface Moment extends Counts {
  /** Seconds since the run began. */
  readonly elapsed: number
  /** Seconds that each has run for, the longest first. */
  readonly running: ReadonlyArray<readonly [id: string, seconds: number]>
}

const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"
const MAX_LISTED = 12
const [MIN_BAR, MAX_BAR] = [5, 30]

const statusLine = ({ total, done, failed, blocked, running, elapsed }: Moment, width: number): string => {
  const others = Object.entries({ failed, blocked, running: running.length })
    .filter(([, amount]) => amount > 0)
    .map(([name, amount]) => `, ${amount} ${name}`)
  const text = `${done}/${total} done${others.join("")}  ${duration(elapsed)}`
  // Sized by the window alone, so that it does not jump as the text changes.
  const length = Math.min(MAX_BAR, width - 55)
  if (length < MIN_BAR) return fit(text, width)
  const filled = Math.floor((length * (done + failed + blocked)) / Math.max(1, total))
  return fit(`${"█".repeat(filled)}${"░".repeat(length - filled)} ${text}`, width)
}

/** No line wraps and the whole fits the window, for the cursor has to find its way back to the top. */
export const frame = (moment: Moment, { columns, rows }: Size): Array<string> => {
  const width = Math.max(1, columns - 1)
  const room = Math.max(0, Math.min(MAX_LISTED, rows - 2))
  const { running } = moment
  const spinner = SPINNER[Math.floor(moment.elapsed * 10) % SPINNER.length]
  const listed = running
    .slice(0, running.length > room ? Math.max(0, room - 1) : room)
    .map(([id, seconds]) => {
      const time = ` ${duration(seconds)}`
      const space = Math.max(1, width - 2 - time.length)
      // Long ids tend to differ at the end.
      return fit(`${spinner} ${fit(label(id), space, Math.floor(space / 2))}${time}`, width)
    })
  if (running.length > room && room > 0)
    listed.push(fit(`… and ${running.length - listed.length} more`, width))
  return [statusLine(moment, width), ...listed]
}
