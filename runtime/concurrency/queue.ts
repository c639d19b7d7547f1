// Tangled from content/book/concurrency/queue.mdx (bdcba4d9)
import type { Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Contravariant } from "../core/types.ts"
import type { Chunk } from "../data/chunk/chunk.ts"
import { none, type Option, some } from "../data/option/option.ts"
import type { Exit } from "../fiber/exit.ts"
import { map, sync } from "../fiber/instruction.ts"
import { checkedCapacity } from "./capacity.ts"
import { Inlet, type Overflow, type Receiver } from "./inlet.ts"
import { Outlet } from "./outlet.ts"
import type { Dequeue, Enqueue, Queue } from "./queue-type.ts"

class FifoQueue<A> extends Outlet<A> implements Queue<A>, Receiver<A> {
  declare readonly "~enqueue": Contravariant<A>
  private readonly inlet: Inlet<A>

  constructor(capacity: number, overflow: Overflow) {
    super(checkedCapacity(capacity))
    this.inlet = new Inlet<A>(this, overflow)
  }

  hasRoom(): boolean {
    return this.items.length < this.limit || this.takers.first !== undefined
  }

  slide(item: A): void {
    this.items.push(item)
    while (this.items.length > this.limit) this.items.shift()
  }

  protected changed(): void {
    this.inlet.admit()
  }

  protected count(): number {
    return super.count() + this.inlet.surplus
  }

  protected discard(interruption: Exit<never>): void {
    super.discard(interruption)
    this.inlet.turnAway(interruption)
  }

  offer(value: A): Effect<boolean> {
    return this.inlet.offer(value)
  }

  unsafeOffer(value: A): boolean {
    return this.inlet.tryOffer(value)
  }

  offerAll(iterable: Iterable<A>): Effect<boolean> {
    return this.inlet.offerAll(iterable)
  }
}

/** Makes a queue in which an offer waits for room. */
export const bounded = <A>(requestedCapacity: number): Effect<Queue<A>> =>
  sync(() => new FifoQueue<A>(requestedCapacity, "wait"))

/** Makes a queue that refuses new items while it is full. */
export const dropping = <A>(requestedCapacity: number): Effect<Queue<A>> =>
  sync(() => new FifoQueue<A>(requestedCapacity, "drop"))

/** Makes a queue that discards its oldest item to make room. */
export const sliding = <A>(requestedCapacity: number): Effect<Queue<A>> =>
  sync(() => new FifoQueue<A>(requestedCapacity, "slide"))

/** Makes a queue that is never full. */
export const unbounded = <A>(): Effect<Queue<A>> => bounded(Infinity)

/** Adds an item. Gives `false` if it was dropped. */
export const offer: {
  <A>(value: A): (self: Enqueue<A>) => Effect<boolean>
  <A>(self: Enqueue<A>, value: A): Effect<boolean>
} = dual(2, <A>(self: Enqueue<A>, value: A) => self.offer(value))

/** Adds an item if there is room now, outside any effect, and says whether there was. */
export const unsafeOffer: {
  <A>(value: A): (self: Enqueue<A>) => boolean
  <A>(self: Enqueue<A>, value: A): boolean
} = dual(2, <A>(self: Enqueue<A>, value: A) => self.unsafeOffer(value))

/** Adds the items, with no other fiber's between them. Gives `false` if any was dropped. */
export const offerAll: {
  <A>(iterable: Iterable<A>): (self: Enqueue<A>) => Effect<boolean>
  <A>(self: Enqueue<A>, iterable: Iterable<A>): Effect<boolean>
} = dual(2, <A>(self: Enqueue<A>, iterable: Iterable<A>) => self.offerAll(iterable))

/** Removes the oldest item, waiting for one if need be. */
export const take = <A>(self: Dequeue<A>): Effect<A> => self.take

/** Removes the oldest item, if there is one. */
export const poll = <A>(self: Dequeue<A>): Effect<Option<A>> =>
  map(self.takeUpTo(1), (taken) => {
    for (const item of taken) return some(item)
    return none()
  })

/** Removes every item that is there now. */
export const takeAll = <A>(self: Dequeue<A>): Effect<Chunk<A>> => self.takeAll

/** Removes at most `max` of the items that are there now. */
export const takeUpTo: {
  (max: number): <A>(self: Dequeue<A>) => Effect<Chunk<A>>
  <A>(self: Dequeue<A>, max: number): Effect<Chunk<A>>
} = dual(2, <A>(self: Dequeue<A>, max: number) => self.takeUpTo(max))

/** Waits for `min` items, and removes at most `max`. */
export const takeBetween: {
  (min: number, max: number): <A>(self: Dequeue<A>) => Effect<Chunk<A>>
  <A>(self: Dequeue<A>, min: number, max: number): Effect<Chunk<A>>
} = dual(3, <A>(self: Dequeue<A>, min: number, max: number) => self.takeBetween(min, max))

/** Waits for `n` items, and removes them. */
export const takeN: {
  (n: number): <A>(self: Dequeue<A>) => Effect<Chunk<A>>
  <A>(self: Dequeue<A>, n: number): Effect<Chunk<A>>
} = dual(2, <A>(self: Dequeue<A>, n: number) => self.takeBetween(n, n))

/** The number of items that fit. */
export const capacity = <A>(self: Dequeue<A> | Enqueue<A>): number => self.capacity()

/** The number of items held. A queue adds those waiting to enter, and subtracts waiting takers. */
export const size = <A>(self: Dequeue<A> | Enqueue<A>): Effect<number> => self.size

/** Whether the size is zero or less. */
export const isEmpty = <A>(self: Dequeue<A> | Enqueue<A>): Effect<boolean> => self.isEmpty

/** Whether the size has reached the capacity. */
export const isFull = <A>(self: Dequeue<A> | Enqueue<A>): Effect<boolean> => self.isFull

/** Discards the items, and interrupts every fiber that waits to offer or take, or tries later. */
export const shutdown = <A>(self: Dequeue<A> | Enqueue<A>): Effect<void> => self.shutdown

/** Whether it has been shut down. */
export const isShutdown = <A>(self: Dequeue<A> | Enqueue<A>): Effect<boolean> => self.isShutdown

/** Waits until it is shut down. */
export const awaitShutdown = <A>(self: Dequeue<A> | Enqueue<A>): Effect<void> => self.awaitShutdown
