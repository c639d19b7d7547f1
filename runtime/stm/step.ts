// Tangled from content/book/stm/transactions.mdx (eb2ab916)
import type { Effect, TransactionLike, YieldIterator } from "../core/effect-type.ts"
import type { Merger } from "../data/unify.ts"

/** A transaction that gives an `A`, may fail with an `E`, and needs `R`. As an effect, it commits. */
export interface STM<out A, out E = never, out R = never>
  extends Effect<A, E, R>, TransactionLike<A, E, R> {
  readonly "~merge"?: TransactionMerger
  [Symbol.iterator](): YieldIterator<STM<A, E, R>, A>
}

interface TransactionMerger extends Merger {
  readonly kind: "STM"
  readonly result: [this["members"]] extends [TransactionLike<infer A, infer E, infer R>]
    ? STM<A, E, R>
    : never
}

export type AnySTM = STM<any, any, any>
export type ValueOf<T> = T extends TransactionLike<infer A, any, any> ? A : never

/** Runs `first`, and then gives its value to `second`. */
export const FLAT_MAP = 0
export const MAP = 1
/** Runs `first`, with the handlers in `second`. */
export const MATCH = 2
/** Runs `first`. If it retries, undoes it and calls `second`. */
export const OR_TRY = 3
/** Like `OR_TRY`, for a failure too. */
export const OR_ELSE = 4
/** Runs `first` with the services that `second` makes from the current ones. */
export const PROVIDE = 5
/** Gives `first`. */
export const SUCCEED = 6
/** Calls `first` with the journal and `second`, for a value. */
export const ACCESS = 7
/** Calls `first` with the journal and `second`, for a transaction. */
export const SUSPEND = 8
/** Runs what the iterator from `first` yields. */
export const GENERATE = 9
/** Fails with `first`. */
export const FAIL = 10
export const RETRY = 11
/** Ends with the cause `first`, which nothing can catch. */
export const HALT = 12

export interface Node {
  readonly op: number
  readonly first: any
  readonly second: any
}
