/** A line that can be left at any place. A `Set` would do, but finding its first item slows down as items leave. */
export class Fifo<A> {
  private order: Array<{ readonly item: A }> = []
  private position = 0
  private readonly places = new Map<A, object>()

  get size(): number {
    return this.places.size
  }

  add(item: A): this {
    const place = { item }
    this.places.set(item, place)
    this.order.push(place)
    return this
  }

  delete(item: A): void {
    this.places.delete(item)
  }

  take(): A | undefined {
    while (this.position < this.order.length) {
      const place = this.order[this.position++]!
      if (2 * this.position >= this.order.length) {
        this.order = this.order.slice(this.position)
        this.position = 0
      }
      if (this.places.get(place.item) !== place) continue
      this.places.delete(place.item)
      return place.item
    }
    return undefined
  }
}
