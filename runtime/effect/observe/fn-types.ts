// Tangled from content/book/effect/observability/fn.mdx (b28de45b)
import type { AnyEffect, ContextOf, Effect, ErrorOf, SuccessOf } from "../../core/effect-type.ts"
import type { NoInfer } from "../inference.ts"

export type Ran<Y, X> = Effect<X, ErrorOf<Y>, ContextOf<Y>>

// The built-in `NoInfer` would refuse a step that leaves out the arguments.
export type Then<In, Args extends Array<any>, Out> = (effect: In, ...args: NoInfer<Args>) => Out

/** Makes a function from a generator function, and passes each of its effects through the steps. */
export interface FromGenerator {
  <Y extends AnyEffect, X, Args extends Array<any>>(
    body: (...args: Args) => Generator<Y, X, never>
  ): (...args: Args) => Effect<X, ErrorOf<Y>, ContextOf<Y>>
  <Y extends AnyEffect, X, Args extends Array<any>, A>(
    body: (...args: Args) => Generator<Y, X, never>,
    a: Then<Ran<Y, X>, Args, A>
  ): (...args: Args) => A
  <Y extends AnyEffect, X, Args extends Array<any>, A, B>(
    body: (...args: Args) => Generator<Y, X, never>,
    a: Then<Ran<Y, X>, Args, A>,
    b: Then<A, Args, B>
  ): (...args: Args) => B
  <Y extends AnyEffect, X, Args extends Array<any>, A, B, C>(
    body: (...args: Args) => Generator<Y, X, never>,
    a: Then<Ran<Y, X>, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>
  ): (...args: Args) => C
  <Y extends AnyEffect, X, Args extends Array<any>, A, B, C, D>(
    body: (...args: Args) => Generator<Y, X, never>,
    a: Then<Ran<Y, X>, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>,
    d: Then<C, Args, D>
  ): (...args: Args) => D
  <Y extends AnyEffect, X, Args extends Array<any>, A, B, C, D, E>(
    body: (...args: Args) => Generator<Y, X, never>,
    a: Then<Ran<Y, X>, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>,
    d: Then<C, Args, D>,
    e: Then<D, Args, E>
  ): (...args: Args) => E
  <Y extends AnyEffect, X, Args extends Array<any>, A, B, C, D, E, F>(
    body: (...args: Args) => Generator<Y, X, never>,
    a: Then<Ran<Y, X>, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>,
    d: Then<C, Args, D>,
    e: Then<D, Args, E>,
    f: Then<E, Args, F>
  ): (...args: Args) => F
  <Y extends AnyEffect, X, Args extends Array<any>, A, B, C, D, E, F, G>(
    body: (...args: Args) => Generator<Y, X, never>,
    a: Then<Ran<Y, X>, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>,
    d: Then<C, Args, D>,
    e: Then<D, Args, E>,
    f: Then<E, Args, F>,
    g: Then<F, Args, G>
  ): (...args: Args) => G
  <Y extends AnyEffect, X, Args extends Array<any>, A, B, C, D, E, F, G, H>(
    body: (...args: Args) => Generator<Y, X, never>,
    a: Then<Ran<Y, X>, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>,
    d: Then<C, Args, D>,
    e: Then<D, Args, E>,
    f: Then<E, Args, F>,
    g: Then<F, Args, G>,
    h: Then<G, Args, H>
  ): (...args: Args) => H
  <Y extends AnyEffect, X, Args extends Array<any>, A, B, C, D, E, F, G, H, I>(
    body: (...args: Args) => Generator<Y, X, never>,
    a: Then<Ran<Y, X>, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>,
    d: Then<C, Args, D>,
    e: Then<D, Args, E>,
    f: Then<E, Args, F>,
    g: Then<F, Args, G>,
    h: Then<G, Args, H>,
    i: Then<H, Args, I>
  ): (...args: Args) => I
}

type Merged<X> = [X] extends [AnyEffect] ? Effect<SuccessOf<X>, ErrorOf<X>, ContextOf<X>> : X

/** Makes a function from one that returns an effect, and passes each effect through the steps. */
export interface FromEffect {
  <X extends AnyEffect, Args extends Array<any>>(
    body: (...args: Args) => X
  ): (...args: Args) => Merged<X>
  <X extends AnyEffect, Args extends Array<any>, A>(
    body: (...args: Args) => X,
    a: Then<X, Args, A>
  ): (...args: Args) => Merged<A>
  <X extends AnyEffect, Args extends Array<any>, A, B>(
    body: (...args: Args) => X,
    a: Then<X, Args, A>,
    b: Then<A, Args, B>
  ): (...args: Args) => Merged<B>
  <X extends AnyEffect, Args extends Array<any>, A, B, C>(
    body: (...args: Args) => X,
    a: Then<X, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>
  ): (...args: Args) => Merged<C>
  <X extends AnyEffect, Args extends Array<any>, A, B, C, D>(
    body: (...args: Args) => X,
    a: Then<X, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>,
    d: Then<C, Args, D>
  ): (...args: Args) => Merged<D>
  <X extends AnyEffect, Args extends Array<any>, A, B, C, D, E>(
    body: (...args: Args) => X,
    a: Then<X, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>,
    d: Then<C, Args, D>,
    e: Then<D, Args, E>
  ): (...args: Args) => Merged<E>
  <X extends AnyEffect, Args extends Array<any>, A, B, C, D, E, F>(
    body: (...args: Args) => X,
    a: Then<X, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>,
    d: Then<C, Args, D>,
    e: Then<D, Args, E>,
    f: Then<E, Args, F>
  ): (...args: Args) => Merged<F>
  <X extends AnyEffect, Args extends Array<any>, A, B, C, D, E, F, G>(
    body: (...args: Args) => X,
    a: Then<X, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>,
    d: Then<C, Args, D>,
    e: Then<D, Args, E>,
    f: Then<E, Args, F>,
    g: Then<F, Args, G>
  ): (...args: Args) => Merged<G>
  <X extends AnyEffect, Args extends Array<any>, A, B, C, D, E, F, G, H>(
    body: (...args: Args) => X,
    a: Then<X, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>,
    d: Then<C, Args, D>,
    e: Then<D, Args, E>,
    f: Then<E, Args, F>,
    g: Then<F, Args, G>,
    h: Then<G, Args, H>
  ): (...args: Args) => Merged<H>
  <X extends AnyEffect, Args extends Array<any>, A, B, C, D, E, F, G, H, I>(
    body: (...args: Args) => X,
    a: Then<X, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>,
    d: Then<C, Args, D>,
    e: Then<D, Args, E>,
    f: Then<E, Args, F>,
    g: Then<F, Args, G>,
    h: Then<G, Args, H>,
    i: Then<H, Args, I>
  ): (...args: Args) => Merged<I>
}
