// Tangled from content/book/stm/tqueue.mdx (116fc1d6)
import { checkedCapacity } from "../concurrency/capacity.ts"
import type { Overflow } from "../concurrency/inlet.ts"
import { dual } from "../core/function.ts"
import type { Contravariant, Covariant } from "../core/types.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { type Journal, Variable } from "./journal.ts"
import {
  access,
  chain,
  change,
  interrupt,
  retry,
  succeed,
  unit,
  withJournal
} from "./primitives.ts"
import type { STM } from "./step.ts"
import type { TDequeue, TEnqueue, TQueue } from "./tqueue-type.ts"

interface Node<A> {
  item: A | undefined
  next: Node<A> | undefined
}

const blank = <A>(): Node<A> => ({ item: undefined, next: undefined })

class LinkedQueue<A> implements TQueue<A> {
  declare readonly "~tenqueue": Contravariant<A>
  declare readonly "~tdequeue": Covariant<A>
  private readonly limit: number
  private readonly overflow: Overflow
  private readonly first = new Variable(blank<A>())
  private readonly end = new Variable(this.first.value)
  /** Written by every change and read by every operation, so the nodes need not be watched. */
  private readonly length = new Variable(0)
  private readonly closed = new Variable(false)

  readonly size = this.whileOpen(succeed)
  readonly isFull = change(this.size, (length) => length >= this.limit)
  readonly isEmpty = change(this.size, (length) => length === 0)
  readonly shutdown = access((journal) => journal.write(this.closed, true))
  readonly isShutdown = access((journal) => journal.read(this.closed))
  readonly awaitShutdown = chain(this.isShutdown, (closed) => (closed ? unit : retry))
  readonly peek = this.whileOpen((length) => (length > 0 ? succeed(this.front) : retry))
  readonly peekOption = change(this.size, (length) => (length > 0 ? some(this.front) : none<A>()))
  readonly take = this.whileOpen((length, journal) =>
    length > 0 ? succeed(this.shift(journal)) : retry
  )
  readonly takeAll = this.takeUpTo(Infinity)

  constructor(limit: number, overflow: Overflow) {
    this.limit = checkedCapacity(limit)
    this.overflow = overflow
  }

  private whileOpen<B>(use: (length: number, journal: Journal) => STM<B>): STM<B> {
    return withJournal((journal) =>
      journal.read(this.closed) ? interrupt : use(journal.read(this.length), journal)
    )
  }

  private get front(): A {
    return this.first.value.item as A
  }

  private shift(journal: Journal): A {
    const item = this.front
    journal.write(this.first, this.first.value.next!)
    journal.write(this.length, this.length.value - 1)
    return item
  }

  private push(journal: Journal, item: A): void {
    const node = this.end.value
    node.item = item
    journal.write(this.end, (node.next = blank()))
    journal.write(this.length, this.length.value + 1)
  }

  capacity(): number {
    return this.limit
  }

  offer(value: A): STM<boolean> {
    return this.offerAll([value])
  }

  offerAll(iterable: Iterable<A>): STM<boolean> {
    const items = Array.from(iterable)
    return this.whileOpen((length, journal) => {
      if (this.overflow === "wait" && length + items.length > this.limit) return retry
      for (const item of items) {
        if (this.overflow === "drop" && this.length.value === this.limit) return succeed(false)
        this.push(journal, item)
        if (this.length.value > this.limit) this.shift(journal)
      }
      return succeed(true)
    })
  }

  takeUpTo(max: number): STM<Array<A>> {
    return this.whileOpen((length, journal) =>
      succeed(Array.from({ length: Math.min(length, max) }, () => this.shift(journal)))
    )
  }
}

/** Makes a queue in which an offer retries until there is room. */
export const bounded = <A>(requestedCapacity: number): STM<TQueue<A>> =>
  access(() => new LinkedQueue<A>(requestedCapacity, "wait"))

/** Makes a queue that refuses new items while it is full. */
export const dropping = <A>(requestedCapacity: number): STM<TQueue<A>> =>
  access(() => new LinkedQueue<A>(requestedCapacity, "drop"))

/** Makes a queue that discards its oldest item to make room. */
export const sliding = <A>(requestedCapacity: number): STM<TQueue<A>> =>
  access(() => new LinkedQueue<A>(requestedCapacity, "slide"))

/** Makes a queue that is never full. */
export const unbounded = <A>(): STM<TQueue<A>> => bounded(Number.MAX_SAFE_INTEGER)

/** Adds an item. */
export const offer: {
  <A>(value: A): (self: TEnqueue<A>) => STM<void>
  <A>(self: TEnqueue<A>, value: A): STM<void>
} = dual(2, <A>(self: TEnqueue<A>, value: A) => self.offer(value))

/** Adds the items. Gives `false` if any was dropped. */
export const offerAll: {
  <A>(iterable: Iterable<A>): (self: TEnqueue<A>) => STM<boolean>
  <A>(self: TEnqueue<A>, iterable: Iterable<A>): STM<boolean>
} = dual(2, <A>(self: TEnqueue<A>, iterable: Iterable<A>) => self.offerAll(iterable))

/** Removes the oldest item, and retries if there is none. */
export const take = <A>(self: TDequeue<A>): STM<A> => self.take

/** Gives the oldest item without removing it, and retries if there is none. */
export const peek = <A>(self: TDequeue<A>): STM<A> => self.peek

/** Removes the oldest item, if there is one. */
export const poll = <A>(self: TDequeue<A>): STM<Option<A>> =>
  change(self.takeUpTo(1), (taken) => (taken.length > 0 ? some(taken[0]) : none()))

/** Removes every item. */
export const takeAll = <A>(self: TDequeue<A>): STM<Array<A>> => self.takeAll

/** Removes at most `max` items. */
export const takeUpTo: {
  (max: number): <A>(self: TDequeue<A>) => STM<Array<A>>
  <A>(self: TDequeue<A>, max: number): STM<Array<A>>
} = dual(2, <A>(self: TDequeue<A>, max: number) => self.takeUpTo(max))

/** The number of items that fit. */
export const capacity = <A>(self: TDequeue<A> | TEnqueue<A>): number => self.capacity()

/** The number of items. */
export const size = <A>(self: TDequeue<A> | TEnqueue<A>): STM<number> => self.size

/** Whether there are no items. */
export const isEmpty = <A>(self: TDequeue<A> | TEnqueue<A>): STM<boolean> => self.isEmpty

/** Whether the size has reached the capacity. */
export const isFull = <A>(self: TDequeue<A> | TEnqueue<A>): STM<boolean> => self.isFull

/** Interrupts every transaction that waits on the queue, or uses it later. */
export const shutdown = <A>(self: TDequeue<A> | TEnqueue<A>): STM<void> => self.shutdown

/** Whether the queue has been shut down. */
export const isShutdown = <A>(self: TDequeue<A> | TEnqueue<A>): STM<boolean> => self.isShutdown

/** Retries until the queue is shut down. */
export const awaitShutdown = <A>(self: TDequeue<A> | TEnqueue<A>): STM<void> => self.awaitShutdown
