// Tangled from content/book/concurrency/queue-machinery.mdx (fa42ab35)
import type { Effect } from "../core/effect-type.ts"
import { type Exit, succeed } from "../fiber/exit.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { interrupt } from "../fiber/fork.ts"
import { withFiber } from "../fiber/instruction.ts"
import { Line, Waiter, wakeAll } from "./line.ts"

/** What happens to an item for which there is no room. */
export type Overflow = "wait" | "drop" | "slide"

export interface Receiver<A> {
  isActive(): boolean
  hasRoom(): boolean
  accept(item: A): void
  /** Accepts `item` although there is no room, at the cost of the oldest. */
  slide(item: A): void
}

const accepted = succeed(true)

export class Inlet<A> {
  private readonly receiver: Receiver<A>
  private readonly overflow: Overflow
  /** Each holds the items that have yet to enter, last first. */
  private readonly offerers = new Line<Waiter<Array<A>>>()
  /** The number of items that are waiting to enter. */
  surplus = 0

  constructor(receiver: Receiver<A>, overflow: Overflow) {
    this.receiver = receiver
    this.overflow = overflow
  }

  tryOffer(item: A): boolean {
    const { receiver } = this
    if (!receiver.isActive() || !receiver.hasRoom()) return false
    receiver.accept(item)
    return true
  }

  private readonly offerStep = (fiber: FiberRuntime, item: A): Effect<boolean> =>
    this.tryOffer(item) ? accepted : this.offerEach(fiber, [item])

  offer(item: A): Effect<boolean> {
    return withFiber(this.offerStep, item)
  }

  offerAll(items: Iterable<A>): Effect<boolean> {
    return withFiber((fiber) => this.offerEach(fiber, Array.from(items)))
  }

  private offerEach(fiber: FiberRuntime, items: Array<A>): Effect<boolean> {
    if (!this.receiver.isActive()) return interrupt
    for (let i = 0; i < items.length; i++) {
      if (this.tryOffer(items[i])) continue
      if (this.overflow === "drop") return succeed(false)
      if (this.overflow === "wait") return this.wait(fiber, items.slice(i).reverse())
      this.receiver.slide(items[i])
    }
    return accepted
  }

  private wait(fiber: FiberRuntime, rest: Array<A>): Effect<boolean> {
    const offerer = this.offerers.push(new Waiter(fiber, rest))
    this.surplus += rest.length
    return fiber.park(() => {
      if (offerer.leave()) this.surplus -= rest.length
    })
  }

  /** Lets waiting items in, for as long as there is room. */
  admit(): void {
    const { offerers, receiver } = this
    while (offerers.first !== undefined && receiver.hasRoom()) {
      const rest = offerers.first.wish
      this.surplus--
      receiver.accept(rest.pop() as A)
      if (rest.length === 0) offerers.first.wake(accepted)
    }
  }

  turnAway(interruption: Exit<never>): void {
    wakeAll(this.offerers, interruption)
  }
}
