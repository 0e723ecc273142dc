/** Lengths of time in words, and the ticks of a time axis. */

interface Unit {
  readonly name: string
  readonly millis: number
}

const units: ReadonlyArray<Unit> = [
  { name: "d", millis: 86_400_000 },
  { name: "h", millis: 3_600_000 },
  { name: "min", millis: 60_000 },
  { name: "s", millis: 1000 },
  { name: "ms", millis: 1 }
]

/** The largest unit of which there is at least one. */
const unitFor = (millis: number): Unit => units.find((unit) => millis >= unit.millis) ?? units.at(-1)!

const inUnit = (millis: number, unit: Unit, digits: number): string =>
  `${Number((millis / unit.millis).toPrecision(digits))} ${unit.name}`

export const spell = (millis: number): string => inUnit(millis, unitFor(millis), 3)

export interface Tick {
  readonly time: number
  readonly text: string
}

/** Round times from 0 to `duration`, all in one unit, in at most `steps` steps. */
export const ticks = (duration: number, steps: number): Array<Tick> => {
  // 90 s reads better in seconds than in fifths of a minute.
  const unit = unitFor(duration / 4)
  const least = duration / unit.millis / steps
  const power = Number(`1e${Math.floor(Math.log10(least))}`)
  if (!(power > 0)) return [{ time: 0, text: "0" }]
  const step = ([1, 2, 5].find((factor) => factor * power >= least) ?? 10) * power * unit.millis
  return Array.from({ length: Math.floor(duration / step + 1e-9) + 1 }, (_, i) => ({
    time: i * step,
    text: i === 0 ? "0" : inUnit(i * step, unit, 10)
  }))
}
