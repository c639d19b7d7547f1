// Tangled from content/book/stm/tqueue.mdx (7bad9e2f)
import type { Contravariant, Covariant } from "../core/types.ts"
import type { Option } from "../data/option/option.ts"
import type { STM } from "./step.ts"

/** What both ends of a transactional queue can do. */
export interface BaseTQueue {
  capacity(): number
  readonly size: STM<number>
  readonly isFull: STM<boolean>
  readonly isEmpty: STM<boolean>
  readonly shutdown: STM<void>
  readonly isShutdown: STM<boolean>
  readonly awaitShutdown: STM<void>
}

/** The end of a transactional queue that items go into. */
export interface TEnqueue<in A> extends BaseTQueue {
  readonly "~tenqueue": Contravariant<A>
  offer(value: A): STM<boolean>
  offerAll(iterable: Iterable<A>): STM<boolean>
}

/** The end of a transactional queue that items come out of. */
export interface TDequeue<out A> extends BaseTQueue {
  readonly "~tdequeue": Covariant<A>
  readonly peek: STM<A>
  readonly peekOption: STM<Option<A>>
  readonly take: STM<A>
  readonly takeAll: STM<Array<A>>
  takeUpTo(max: number): STM<Array<A>>
}

/** A first-in, first-out queue that is used in transactions. */
export interface TQueue<in out A> extends TEnqueue<A>, TDequeue<A> {}
