// Tangled from content/book/concurrency/queue-machinery.mdx (7b3c67c8)
const LARGEST_IDLE = 4096

export class Ring<A> {
  length = 0
  private slots: Array<A | undefined> = []
  private head = 0

  at(index: number): A {
    return this.slots[(this.head + index) & (this.slots.length - 1)] as A
  }

  push(item: A): void {
    if (this.length === this.slots.length) this.grow()
    this.slots[(this.head + this.length++) & (this.slots.length - 1)] = item
  }

  unshift(item: A): void {
    if (this.length++ === this.slots.length) this.grow()
    this.slots[(this.head = (this.head - 1) & (this.slots.length - 1))] = item
  }

  /** The ring must not be empty, here and in `pop`. */
  shift(): A {
    const { head } = this
    this.head = (head + 1) & (this.slots.length - 1)
    return this.vacate(head)
  }

  pop(): A {
    return this.vacate((this.head + this.length - 1) & (this.slots.length - 1))
  }

  /** Moves up to `count` items from the front to the end of `batch`. */
  drain(count: number, batch: Array<A>): Array<A> {
    for (; count >= 1 && this.length > 0; count--) batch.push(this.shift())
    return batch
  }

  clear(): void {
    this.slots = []
    this.head = this.length = 0
  }

  private vacate(slot: number): A {
    const item = this.slots[slot] as A
    this.slots[slot] = undefined
    if (--this.length === 0 && this.slots.length > LARGEST_IDLE) this.clear()
    return item
  }

  private grow(): void {
    const held = this.slots.length
    const slots: Array<A | undefined> = []
    for (let i = 0; i < (2 * held || 4); i++) slots.push(i < held ? this.at(i) : undefined)
    this.slots = slots
    this.head = 0
  }
}
