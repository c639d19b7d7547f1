// Tangled from content/book/concurrency/queue.mdx (076f31d4)
import type { Effect } from "../core/effect-type.ts"
import type { Pipeable } from "../core/pipe-types.ts"
import type { Contravariant, Covariant } from "../core/types.ts"
import type { Chunk } from "../data/chunk/chunk.ts"
import type { Option } from "../data/option/option.ts"

/** What both ends of a queue can do. */
export interface BaseQueue {
  capacity(): number
  /** Whether it has not been shut down. */
  isActive(): boolean
  readonly size: Effect<number>
  /** The size, or `None` after a shutdown. */
  unsafeSize(): Option<number>
  readonly isFull: Effect<boolean>
  readonly isEmpty: Effect<boolean>
  readonly shutdown: Effect<void>
  readonly isShutdown: Effect<boolean>
  readonly awaitShutdown: Effect<void>
}

/** The end of a queue that items go into. */
export interface Enqueue<in A> extends BaseQueue, Pipeable {
  readonly "~enqueue": Contravariant<A>
  offer(value: A): Effect<boolean>
  unsafeOffer(value: A): boolean
  offerAll(iterable: Iterable<A>): Effect<boolean>
}

/** The end of a queue that items come out of. As an effect, it takes one. */
export interface Dequeue<out A> extends Effect<A>, BaseQueue {
  readonly "~dequeue": Covariant<A>
  readonly take: Effect<A>
  readonly takeAll: Effect<Chunk<A>>
  takeUpTo(max: number): Effect<Chunk<A>>
  takeBetween(min: number, max: number): Effect<Chunk<A>>
}

/** A first-in, first-out channel between fibers. */
export interface Queue<in out A> extends Enqueue<A>, Dequeue<A> {}
