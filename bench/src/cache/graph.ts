/** The jobs of the cache table: layers of 100, each with two inputs from the layer before. */
const WIDTH = 100

export const inputsOf = (job: number): Array<number> =>
  job < WIDTH ? [] : [job - WIDTH, job - WIDTH - (job % WIDTH) + ((job + 1) % WIDTH)]
