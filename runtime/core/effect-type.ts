// Tangled from content/book/core/yielding.mdx (8752e2d6)
import type { Pipeable } from "./pipe-types.ts"
import type { Contravariant, Covariant } from "./types.ts"

export interface Channels<out A, out E, out R> {
  readonly _A: Covariant<A>
  readonly _E: Covariant<E>
  readonly _R: Covariant<R>
}

export interface StreamLike<out A, out E, out R> {
  readonly "~stream": Channels<A, E, R>
}

export interface SinkLike<out A, in In, out L, out E, out R> {
  readonly "~sink": Channels<A, E, R>
  readonly "~sinkInput": { readonly _In: Contravariant<In>; readonly _L: Covariant<L> }
}

/** What a transaction accepts: an STM value, an Option, an Either or a tag. */
export interface TransactionLike<out A, out E, out R> {
  readonly "~stm": Channels<A, E, R>
}

/** What `yield*` sees: it hands over one `Y`, and evaluates to an `A`. */
export interface YieldIterator<out Y, out A> {
  next(...args: ReadonlyArray<any>): IteratorResult<Y, A>
}

/** A description of work that gives an `A`, may fail with an `E`, and needs the services `R`. */
export interface Effect<out A, out E = never, out R = never>
  extends Pipeable, StreamLike<A, E, R>, SinkLike<A, unknown, never, E, R> {
  readonly "~effect": Channels<A, E, R>
  [Symbol.iterator](): YieldIterator<Effect<A, E, R>, A>
}

export declare namespace Effect {
  /** What the effect `T` gives. */
  type Success<T extends Effect<any, any, any>> = SuccessOf<T>
  /** What the effect `T` may fail with. */
  type Error<T extends Effect<any, any, any>> = ErrorOf<T>
  /** The services that the effect `T` needs. */
  type Context<T extends Effect<any, any, any>> = ContextOf<T>
}

export type AnyEffect = Effect<any, any, any>

/** The values of a union of effects. */
export type SuccessOf<T> = T extends { readonly "~effect": Channels<infer A, any, any> } ? A : never

/** The errors of a union of effects, such as everything that a generator yields. */
export type ErrorOf<T> = T extends { readonly "~effect": Channels<any, infer E, any> } ? E : never

/** The requirements of a union of effects. */
export type ContextOf<T> = T extends { readonly "~effect": Channels<any, any, infer R> } ? R : never
