// Tangled from content/book/extras/readonly-array/type-classes.mdx (273e311e)
import type { Either } from "../../data/either/either.ts"
import type { Option } from "../../data/option/option.ts"

/** A type with arguments left open. Extend it with a `type` that refers to these slots. */
export interface TypeLambda {
  readonly In: unknown
  readonly Out2: unknown
  readonly Out1: unknown
  readonly Target: unknown
}

/** The type that `F` gives for these arguments. `A` is the value, and `E` usually the error. */
export type Kind<F extends TypeLambda, R, O, E, A> = F extends { readonly type: unknown }
  ? (F & { readonly In: R; readonly Out2: O; readonly Out1: E; readonly Target: A })["type"]
  : { readonly F: F; readonly slots: (_: R) => readonly [O, E, A] }

/** What every instance has: a mark, in the types only, of the type that it is for. */
export interface Instance<F extends TypeLambda> {
  readonly "~lambda"?: F
}

/** An associative way to combine two values. */
export interface Semigroup<A> {
  readonly combine: (self: A, that: A) => A
  readonly combineMany: (self: A, others: Iterable<A>) => A
}

/** A Semigroup with a value that changes nothing. */
export interface Monoid<A> extends Semigroup<A> {
  readonly empty: A
  readonly combineAll: (all: Iterable<A>) => A
}

/** Can change its value, given a way there and a way back. */
export interface Invariant<F extends TypeLambda> extends Instance<F> {
  readonly imap: {
    <A, B>(
      to: (a: A) => B,
      from: (b: B) => A
    ): <R, O, E>(self: Kind<F, R, O, E, A>) => Kind<F, R, O, E, B>
    <R, O, E, A, B>(
      self: Kind<F, R, O, E, A>,
      to: (a: A) => B,
      from: (b: B) => A
    ): Kind<F, R, O, E, B>
  }
}

/** Can change its value. */
export interface Covariant<F extends TypeLambda> extends Invariant<F> {
  readonly map: {
    <A, B>(f: (a: A) => B): <R, O, E>(self: Kind<F, R, O, E, A>) => Kind<F, R, O, E, B>
    <R, O, E, A, B>(self: Kind<F, R, O, E, A>, f: (a: A) => B): Kind<F, R, O, E, B>
  }
}

/** Can hold a plain value. */
export interface Of<F extends TypeLambda> extends Instance<F> {
  readonly of: <A>(a: A) => Kind<F, unknown, never, never, A>
}

/** Can continue with a step that depends on its value. */
export interface FlatMap<F extends TypeLambda> extends Instance<F> {
  readonly flatMap: {
    <A, R2, O2, E2, B>(
      f: (a: A) => Kind<F, R2, O2, E2, B>
    ): <R, O, E>(self: Kind<F, R, O, E, A>) => Kind<F, R & R2, O | O2, E | E2, B>
    <R, O, E, A, R2, O2, E2, B>(
      self: Kind<F, R, O, E, A>,
      f: (a: A) => Kind<F, R2, O2, E2, B>
    ): Kind<F, R & R2, O | O2, E | E2, B>
  }
}

/** Both Covariant and Of. */
export interface Pointed<F extends TypeLambda> extends Covariant<F>, Of<F> {}

/** Both Covariant and FlatMap. */
export interface Chainable<F extends TypeLambda> extends Covariant<F>, FlatMap<F> {}

/** Both Pointed and FlatMap. */
export interface Monad<F extends TypeLambda> extends Pointed<F>, FlatMap<F> {}

/** Can gather the values of two, or of one and any number more. */
export interface SemiProduct<F extends TypeLambda> extends Invariant<F> {
  readonly product: <R, O, E, A, R2, O2, E2, B>(
    self: Kind<F, R, O, E, A>,
    that: Kind<F, R2, O2, E2, B>
  ) => Kind<F, R & R2, O | O2, E | E2, [A, B]>
  readonly productMany: <R, O, E, A>(
    self: Kind<F, R, O, E, A>,
    others: Iterable<Kind<F, R, O, E, A>>
  ) => Kind<F, R, O, E, [A, ...Array<A>]>
}

/** Can gather the values of any number, even none. */
export interface Product<F extends TypeLambda> extends SemiProduct<F>, Of<F> {
  readonly productAll: <R, O, E, A>(
    all: Iterable<Kind<F, R, O, E, A>>
  ) => Kind<F, R, O, E, Array<A>>
}

/** Both SemiProduct and Covariant. */
export interface SemiApplicative<F extends TypeLambda> extends SemiProduct<F>, Covariant<F> {}

/** Both Product and Covariant. */
export interface Applicative<F extends TypeLambda> extends Product<F>, Covariant<F> {}

/** Can choose among alternatives. `zero` is the choice among none. */
export interface Coproduct<F extends TypeLambda> extends Invariant<F> {
  readonly zero: <A>() => Kind<F, unknown, never, never, A>
  readonly coproduct: <R, O, E, A, R2, O2, E2, B>(
    self: Kind<F, R, O, E, A>,
    that: Kind<F, R2, O2, E2, B>
  ) => Kind<F, R & R2, O | O2, E | E2, A | B>
  readonly coproductMany: <R, O, E, A>(
    self: Kind<F, R, O, E, A>,
    others: Iterable<Kind<F, R, O, E, A>>
  ) => Kind<F, R, O, E, A>
  readonly coproductAll: <R, O, E, A>(all: Iterable<Kind<F, R, O, E, A>>) => Kind<F, R, O, E, A>
}

/** Can be folded from first to last. */
export interface Foldable<T extends TypeLambda> extends Instance<T> {
  readonly reduce: {
    <A, B>(b: B, f: (b: B, a: A) => B): <R, O, E>(self: Kind<T, R, O, E, A>) => B
    <R, O, E, A, B>(self: Kind<T, R, O, E, A>, b: B, f: (b: B, a: A) => B): B
  }
}

/** Can drop elements, or sort them into two. */
export interface Filterable<T extends TypeLambda> extends Instance<T> {
  readonly filterMap: {
    <A, B>(f: (a: A) => Option<B>): <R, O, E>(self: Kind<T, R, O, E, A>) => Kind<T, R, O, E, B>
    <R, O, E, A, B>(self: Kind<T, R, O, E, A>, f: (a: A) => Option<B>): Kind<T, R, O, E, B>
  }
  readonly partitionMap: {
    <A, B, C>(
      f: (a: A) => Either<C, B>
    ): <R, O, E>(self: Kind<T, R, O, E, A>) => [Kind<T, R, O, E, B>, Kind<T, R, O, E, C>]
    <R, O, E, A, B, C>(
      self: Kind<T, R, O, E, A>,
      f: (a: A) => Either<C, B>
    ): [Kind<T, R, O, E, B>, Kind<T, R, O, E, C>]
  }
}

/** Can visit its elements in the context `F`, and keep its shape. */
export interface Traversable<T extends TypeLambda> extends Instance<T> {
  readonly traverse: <F extends TypeLambda>(
    F: Applicative<F>
  ) => {
    <A, R, O, E, B>(
      f: (a: A) => Kind<F, R, O, E, B>
    ): <TR, TO, TE>(self: Kind<T, TR, TO, TE, A>) => Kind<F, R, O, E, Kind<T, TR, TO, TE, B>>
    <TR, TO, TE, A, R, O, E, B>(
      self: Kind<T, TR, TO, TE, A>,
      f: (a: A) => Kind<F, R, O, E, B>
    ): Kind<F, R, O, E, Kind<T, TR, TO, TE, B>>
  }
  readonly sequence: <F extends TypeLambda>(
    F: Applicative<F>
  ) => <TR, TO, TE, R, O, E, A>(
    self: Kind<T, TR, TO, TE, Kind<F, R, O, E, A>>
  ) => Kind<F, R, O, E, Kind<T, TR, TO, TE, A>>
}

/** Filterable, where each decision is made in the context `F`. */
export interface TraversableFilterable<T extends TypeLambda> extends Instance<T> {
  readonly traverseFilterMap: <F extends TypeLambda>(
    F: Applicative<F>
  ) => {
    <A, R, O, E, B>(
      f: (a: A) => Kind<F, R, O, E, Option<B>>
    ): <TR, TO, TE>(self: Kind<T, TR, TO, TE, A>) => Kind<F, R, O, E, Kind<T, TR, TO, TE, B>>
    <TR, TO, TE, A, R, O, E, B>(
      self: Kind<T, TR, TO, TE, A>,
      f: (a: A) => Kind<F, R, O, E, Option<B>>
    ): Kind<F, R, O, E, Kind<T, TR, TO, TE, B>>
  }
  readonly traversePartitionMap: <F extends TypeLambda>(
    F: Applicative<F>
  ) => {
    <A, R, O, E, B, C>(
      f: (a: A) => Kind<F, R, O, E, Either<C, B>>
    ): <TR, TO, TE>(
      self: Kind<T, TR, TO, TE, A>
    ) => Kind<F, R, O, E, [Kind<T, TR, TO, TE, B>, Kind<T, TR, TO, TE, C>]>
    <TR, TO, TE, A, R, O, E, B, C>(
      self: Kind<T, TR, TO, TE, A>,
      f: (a: A) => Kind<F, R, O, E, Either<C, B>>
    ): Kind<F, R, O, E, [Kind<T, TR, TO, TE, B>, Kind<T, TR, TO, TE, C>]>
  }
}
