// Tangled from content/book/v4/logging.mdx (834172b5)
import type { AnyEffect, ContextOf, Effect, ErrorOf } from "../../core/effect-type.ts"
import type { FromEffect, FromGenerator } from "../../effect/observe/fn-types.ts"
import * as Plain from "../../effect/observe/fn.ts"
import type { SpanOptions } from "../../effect/observe/span.ts"

type Ran<Y, X> = Effect<X, ErrorOf<Y>, ContextOf<Y>>
type Body<Self, Y, X, Args extends Array<any>> = (
  this: Self,
  ...args: Args
) => Generator<Y, X, never>
type Then<In, Args extends Array<any>, Out> = (
  effect: In,
  ...args: [Args][Args extends unknown ? 0 : never]
) => Out

interface WithSelf {
  <Self, Y extends AnyEffect, X, Args extends Array<any>>(
    options: { readonly self: Self },
    body: Body<Self, Y, X, Args>
  ): (...args: Args) => Ran<Y, X>
  <Self, Y extends AnyEffect, X, Args extends Array<any>, A>(
    options: { readonly self: Self },
    body: Body<Self, Y, X, Args>,
    a: Then<Ran<Y, X>, Args, A>
  ): (...args: Args) => A
  <Self, Y extends AnyEffect, X, Args extends Array<any>, A, B>(
    options: { readonly self: Self },
    body: Body<Self, Y, X, Args>,
    a: Then<Ran<Y, X>, Args, A>,
    b: Then<A, Args, B>
  ): (...args: Args) => B
  <Self, Y extends AnyEffect, X, Args extends Array<any>, A, B, C>(
    options: { readonly self: Self },
    body: Body<Self, Y, X, Args>,
    a: Then<Ran<Y, X>, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>
  ): (...args: Args) => C
}

type Traced = WithSelf & FromGenerator & FromEffect

/** A function that returns an effect, written as a generator. Further arguments are piped onto it. */
export const fnUntraced = Plain.fnUntraced as WithSelf & FromGenerator

/** Like `fnUntraced`, and a failure names the function. Given a name, each call is also a span. */
export const fn = Plain.fn as Traced & ((name: string, options?: SpanOptions) => Traced)

export declare namespace fn {
  /** The return type to write on a generator for `fn`. */
  type Return<A, E = never, R = never> = Plain.fn.Return<A, E, R>
}
