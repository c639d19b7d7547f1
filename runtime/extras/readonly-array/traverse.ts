// Tangled from content/book/extras/readonly-array/traversals.mdx (f864b067)
import { dual } from "../../core/function.ts"
import { fromIterable } from "../../data/array/build.ts"
import { filter, getSomes, partition, separate } from "../../data/array/filter.ts"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "../../data/array/non-empty.ts"
import type { Either } from "../../data/either/either.ts"
import type { Option } from "../../data/option/option.ts"
import type * as Class from "../type-class/classes.ts"
import type { Kind, TypeLambda } from "../type-class/classes.ts"

type Items = ReadonlyArray<unknown>
type Visit = (a: unknown, i: number) => any

/** Calls `f` for each element, and gathers the results in the context `F`. */
export const traverse = <F extends TypeLambda>(
  F: Class.Applicative<F>
): {
  <A, R, O, E, B>(
    f: (a: A, i: number) => Kind<F, R, O, E, B>
  ): (self: Iterable<A>) => Kind<F, R, O, E, Array<B>>
  <A, R, O, E, B>(
    self: Iterable<A>,
    f: (a: A, i: number) => Kind<F, R, O, E, B>
  ): Kind<F, R, O, E, Array<B>>
} => dual(2, (self: Iterable<unknown>, f: Visit) => F.productAll(Array.from(self, f)))

/** Gathers the values of the elements in the context `F`. */
export const sequence =
  <F extends TypeLambda>(F: Class.Applicative<F>) =>
  <R, O, E, A>(self: ReadonlyArray<Kind<F, R, O, E, A>>): Kind<F, R, O, E, Array<A>> =>
    F.productAll(self)

/** `sequence` for a non-empty array, which asks less of `F`. */
export const sequenceNonEmpty =
  <F extends TypeLambda>(F: Class.SemiApplicative<F>) =>
  <R, O, E, A>(
    self: NonEmptyReadonlyArray<Kind<F, R, O, E, A>>
  ): Kind<F, R, O, E, NonEmptyArray<A>> =>
    F.productMany(self[0], self.slice(1))

/** `traverse` for a non-empty array, which asks less of `F`. */
export const traverseNonEmpty = <F extends TypeLambda>(
  F: Class.SemiApplicative<F>
): {
  <A, R, O, E, B>(
    f: (a: A, i: number) => Kind<F, R, O, E, B>
  ): (self: NonEmptyReadonlyArray<A>) => Kind<F, R, O, E, NonEmptyArray<B>>
  <A, R, O, E, B>(
    self: NonEmptyReadonlyArray<A>,
    f: (a: A, i: number) => Kind<F, R, O, E, B>
  ): Kind<F, R, O, E, NonEmptyArray<B>>
} =>
  dual(2, (self: Items, f: Visit) => sequenceNonEmpty(F)(Array.from(self, f) as NonEmptyArray<any>))

const traverseThen = (
  F: Class.Applicative<any>,
  finish: (answers: any, self: Items) => unknown
): any =>
  dual(2, (self: Items, f: (a: unknown) => any) => {
    const items = [...self]
    return F.map(F.productAll(items.map((a) => f(a))), (answers) => finish(answers, items))
  })

/** Calls `f` for each element in the context `F`, and keeps the elements instead of the results. */
export const traverseTap = <F extends TypeLambda>(
  F: Class.Applicative<F>
): {
  <A, R, O, E, B>(
    f: (a: A) => Kind<F, R, O, E, B>
  ): (self: ReadonlyArray<A>) => Kind<F, R, O, E, Array<A>>
  <A, R, O, E, B>(
    self: ReadonlyArray<A>,
    f: (a: A) => Kind<F, R, O, E, B>
  ): Kind<F, R, O, E, Array<A>>
} => traverseThen(F, (_, self) => [...self])

/** `filterMap`, where `f` answers in the context `F`. */
export const traverseFilterMap = <F extends TypeLambda>(
  F: Class.Applicative<F>
): {
  <A, R, O, E, B>(
    f: (a: A) => Kind<F, R, O, E, Option<B>>
  ): (self: ReadonlyArray<A>) => Kind<F, R, O, E, Array<B>>
  <A, R, O, E, B>(
    self: ReadonlyArray<A>,
    f: (a: A) => Kind<F, R, O, E, Option<B>>
  ): Kind<F, R, O, E, Array<B>>
} => traverseThen(F, getSomes)

/** `partitionMap`, where `f` answers in the context `F`. */
export const traversePartitionMap = <F extends TypeLambda>(
  F: Class.Applicative<F>
): {
  <A, R, O, E, B, C>(
    f: (a: A) => Kind<F, R, O, E, Either<C, B>>
  ): (self: ReadonlyArray<A>) => Kind<F, R, O, E, [Array<B>, Array<C>]>
  <A, R, O, E, B, C>(
    self: ReadonlyArray<A>,
    f: (a: A) => Kind<F, R, O, E, Either<C, B>>
  ): Kind<F, R, O, E, [Array<B>, Array<C>]>
} => traverseThen(F, separate)

/** `filter`, where the test answers in the context `F`. */
export const traverseFilter = <F extends TypeLambda>(
  F: Class.Applicative<F>
): {
  <B extends A, R, O, E, A = B>(
    predicate: (a: A) => Kind<F, R, O, E, boolean>
  ): (self: ReadonlyArray<B>) => Kind<F, R, O, E, Array<B>>
  <B extends A, R, O, E, A = B>(
    self: ReadonlyArray<B>,
    predicate: (a: A) => Kind<F, R, O, E, boolean>
  ): Kind<F, R, O, E, Array<B>>
} => traverseThen(F, (answers, self) => filter(self, (_, i) => answers[i]))

/** `partition`, where the test answers in the context `F`. Those that fail come first. */
export const traversePartition = <F extends TypeLambda>(
  F: Class.Applicative<F>
): {
  <B extends A, R, O, E, A = B>(
    predicate: (a: A) => Kind<F, R, O, E, boolean>
  ): (self: ReadonlyArray<B>) => Kind<F, R, O, E, [Array<B>, Array<B>]>
  <B extends A, R, O, E, A = B>(
    self: ReadonlyArray<B>,
    predicate: (a: A) => Kind<F, R, O, E, boolean>
  ): Kind<F, R, O, E, [Array<B>, Array<B>]>
} => traverseThen(F, (answers, self) => partition(self, (_, i) => answers[i]))

/** Folds the elements into `b`, where each step answers in the context `G`. */
export const reduceKind = <G extends TypeLambda>(
  G: Class.Monad<G>
): {
  <B, A, R, O, E>(
    b: B,
    f: (b: B, a: A) => Kind<G, R, O, E, B>
  ): (self: ReadonlyArray<A>) => Kind<G, R, O, E, B>
  <A, B, R, O, E>(
    self: ReadonlyArray<A>,
    b: B,
    f: (b: B, a: A) => Kind<G, R, O, E, B>
  ): Kind<G, R, O, E, B>
} =>
  dual(3, (self: Items, start: unknown, f: (b: unknown, a: unknown) => any) =>
    fromIterable(self).reduce((state: any, a) => G.flatMap(state, (b) => f(b, a)), G.of(start))
  )

/** Calls `f` for each element, and chooses among the results as `G` does. */
export const coproductMapKind = <G extends TypeLambda>(
  G: Class.Coproduct<G>
): {
  <A, R, O, E, B>(f: (a: A) => Kind<G, R, O, E, B>): (self: ReadonlyArray<A>) => Kind<G, R, O, E, B>
  <A, R, O, E, B>(self: ReadonlyArray<A>, f: (a: A) => Kind<G, R, O, E, B>): Kind<G, R, O, E, B>
} => dual(2, (self: Items, f: (a: unknown) => any) => G.coproductAll(self.map((a) => f(a))))
