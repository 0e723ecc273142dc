/** One quantity, measured in two settings, whose ratio has a target. */
export interface Probe {
  readonly name: string
  readonly unit: string
  readonly settings: readonly [number, number]
  /** The most that the second may be, as a multiple of the first. */
  readonly target: number
  readonly nodeFlags?: ReadonlyArray<string>
  readonly measure: (setting: number) => Promise<number>
}
