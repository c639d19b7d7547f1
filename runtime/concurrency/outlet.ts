// Tangled from content/book/concurrency/queue-machinery.mdx (92a716b6)
import type { Effect, YieldIterator } from "../core/effect-type.ts"
import type { Covariant } from "../core/types.ts"
import { handOver } from "../core/yieldable.ts"
import { type Chunk, unsafeFromArray } from "../data/chunk/chunk.ts"
import { type Exit, succeed } from "../fiber/exit.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { interrupt } from "../fiber/fork.ts"
import { sync, withFiber } from "../fiber/instruction.ts"
import { Conduit } from "./conduit.ts"
import { Line, Waiter, wakeAll } from "./line.ts"
import type { Dequeue } from "./queue-type.ts"
import { Ring } from "./ring.ts"

interface Claim {
  readonly wanted: number
  owed: number
  /** A single step, so that no interrupt can fall between resuming and collecting. */
  readonly collect: Effect<unknown>
}

export interface Outlet<A> extends Omit<Effect<A>, "pipe" | typeof Symbol.iterator> {}

export abstract class Outlet<A> extends Conduit implements Dequeue<A> {
  declare readonly "~dequeue": Covariant<A>
  protected readonly items: Ring<A> = new Ring()
  protected readonly takers: Line<Waiter<Claim>> = new Line()
  private readonly promised = new Ring<A>()
  private readonly collectOne = sync(() => this.promised.shift())
  readonly take: Effect<A> = withFiber((fiber) => this.$effect(fiber))

  /** Called when items have left, or a taker has begun to wait. */
  protected abstract changed(): void

  accept(item: A): void {
    this.items.push(item)
    this.serve()
  }

  private serve(): void {
    const { takers, items } = this
    while (takers.first !== undefined && items.length > 0) {
      const claim = takers.first.wish
      this.promised.push(items.shift())
      if (++claim.owed >= claim.wanted) takers.first.wake(claim.collect)
    }
  }

  private wait<B>(fiber: FiberRuntime, wanted: number, collect: Effect<B>): Effect<B> {
    const claim = { wanted, owed: 0, collect }
    const taker = this.takers.push(new Waiter(fiber, claim))
    this.serve()
    this.changed()
    return fiber.park(() => {
      taker.leave()
      for (; claim.owed > 0; claim.owed--) this.items.unshift(this.promised.pop())
      this.serve()
      this.changed()
    })
  }

  private batch(max: number, start: Array<A>): Chunk<A> {
    this.items.drain(max - start.length, start)
    this.changed()
    return unsafeFromArray(start)
  }

  protected count(): number {
    return this.items.length - this.takers.size
  }

  protected discard(interruption: Exit<never>): void {
    // Only the first in line can have part of a batch. Takers that were woken keep theirs.
    const partial = this.takers.first?.wish
    for (; partial && partial.owed > 0; partial.owed--) this.promised.pop()
    wakeAll(this.takers, interruption)
    this.items.clear()
  }

  $effect(fiber: FiberRuntime): Effect<A> {
    if (!this.isActive()) return interrupt
    if (this.items.length === 0) return this.wait(fiber, 1, this.collectOne)
    const item = this.items.shift()
    this.changed()
    return succeed(item)
  }

  [Symbol.iterator](): YieldIterator<Effect<A>, A> {
    return handOver<Effect<A>, A>(this.take, false)
  }

  get takeAll(): Effect<Chunk<A>> {
    return this.takeUpTo(Infinity)
  }

  takeUpTo(max: number): Effect<Chunk<A>> {
    return this.whileActive(() => this.batch(max, []))
  }

  takeBetween(min: number, max: number): Effect<Chunk<A>> {
    return withFiber((fiber) => {
      if (!this.isActive()) return interrupt
      if (!(max >= min)) return succeed(this.batch(0, []))
      if (this.items.length >= min) return succeed(this.batch(max, []))
      const wanted = Math.ceil(min)
      return this.wait(
        fiber,
        wanted,
        sync(() => this.batch(max, this.promised.drain(wanted, [])))
      )
    })
  }
}
