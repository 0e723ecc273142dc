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

/** The largest unit of which there are at least four: 90 s reads better than 1.5 min. */
const unitFor = (millis: number): Unit => units.find((unit) => millis >= 4 * unit.millis) ?? units.at(-1)!

const inUnit = (millis: number, unit: Unit, digits: number): string =>
  `${Number((millis / unit.millis).toPrecision(digits))} ${unit.name}`

/** To three digits, or to the millisecond where that takes four. */
export const spell = (millis: number): string =>
  inUnit(millis, unitFor(millis), millis >= 1000 && millis < 4000 ? 4 : 3)

export interface Tick {
  readonly time: number
  readonly text: string
}

/** Round times from 0 to `duration`, all in one unit, in at most `steps` steps. */
export const ticks = (duration: number, steps: number): Array<Tick> => {
  const unit = unitFor(duration)
  const least = duration / unit.millis / steps
  const power = Number(`1e${Math.floor(Math.log10(least))}`)
  if (!(power > 0)) return [{ time: 0, text: "0" }]
  const step = ([1, 2, 5].find((factor) => factor * power >= least) ?? 10) * power * unit.millis
  return Array.from({ length: Math.floor(duration / step + 1e-9) + 1 }, (_, i) => ({
    time: i * step,
    text: i === 0 ? "0" : inUnit(i * step, unit, 10)
  }))
}
