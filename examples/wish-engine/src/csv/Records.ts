/** Rows of cells, kept end to end. An array for each row would take several times the memory. */
export class Records {
  private readonly cells: Array<string> = []
  private readonly ends: Array<number> = []

  get length(): number {
    return this.ends.length
  }

  push(cells: ReadonlyArray<string>): void {
    for (const cell of cells) this.cells.push(cell)
    this.ends.push(this.cells.length)
  }

  at(index: number): Array<string> {
    return this.cells.slice(this.ends[index - 1] ?? 0, this.ends[index])
  }
}
