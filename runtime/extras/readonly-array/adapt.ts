// Tangled from content/book/extras/readonly-array/index.mdx (1113490a)
import { dual, type LazyArg } from "../../core/function.ts"
import { cartesianWith } from "../../data/array/combine.ts"
import { groupWith } from "../../data/array/group.ts"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "../../data/array/non-empty.ts"
import * as Read from "../../data/array/read.ts"
import { dedupeWith, unionWith } from "../../data/array/sets.ts"
import { sort } from "../../data/array/sort.ts"
import { bind, flatMap } from "../../data/array/transform.ts"
import type { Bound } from "../../data/do-notation.ts"
import type { Either } from "../../data/either/either.ts"
import type { Equivalence } from "../../data/equivalence.ts"
import { combineAll, type Order } from "../../data/order.ts"

/** Keeps the first of each set of equivalent elements. */
export const uniq = <A>(isEquivalent: Equivalence<A>): ((self: Iterable<A>) => Array<A>) =>
  dedupeWith<Iterable<A>>(isEquivalent)

/** `uniq`, for a non-empty array. */
export const uniqNonEmpty =
  <A>(isEquivalent: Equivalence<A>) =>
  (self: NonEmptyReadonlyArray<A>): NonEmptyArray<A> =>
    dedupeWith(self, isEquivalent)

/** Runs of neighbours that are equivalent to the first of their run. */
export const group = <A>(
  isEquivalent: Equivalence<A>
): ((self: NonEmptyReadonlyArray<A>) => NonEmptyArray<NonEmptyArray<A>>) => groupWith(isEquivalent)

/** The elements of both, keeping the first of each set of equivalent ones. */
export const union = <A>(
  isEquivalent: Equivalence<A>
): {
  (that: ReadonlyArray<A>): (self: ReadonlyArray<A>) => Array<A>
  (self: ReadonlyArray<A>, that: ReadonlyArray<A>): Array<A>
} => dual(2, (self: Iterable<A>, that: Iterable<A>) => unionWith(self, that, isEquivalent))

/** `union`, where one side is non-empty. */
export const unionNonEmpty: <A>(isEquivalent: Equivalence<A>) => {
  (that: NonEmptyReadonlyArray<A>): (self: ReadonlyArray<A>) => NonEmptyArray<A>
  (that: ReadonlyArray<A>): (self: NonEmptyReadonlyArray<A>) => NonEmptyArray<A>
  (self: ReadonlyArray<A>, that: NonEmptyReadonlyArray<A>): NonEmptyArray<A>
  (self: NonEmptyReadonlyArray<A>, that: ReadonlyArray<A>): NonEmptyArray<A>
} = union as never

/** A function that sorts by the first Order, and breaks ties with the next. */
export const sortBy =
  <B>(...orders: ReadonlyArray<Order<B>>) =>
  <A extends B>(self: Iterable<A>): Array<A> =>
    sort(self, combineAll(orders))

/** `sortBy`, for a non-empty array. */
export const sortByNonEmpty: <B>(
  ...orders: ReadonlyArray<Order<B>>
) => <A extends B>(self: NonEmptyReadonlyArray<A>) => NonEmptyArray<A> = sortBy as never

const positional = (match: (self: any, cases: any) => unknown): any =>
  dual(3, (self: unknown, onEmpty: unknown, onNonEmpty: unknown) =>
    match(self, { onEmpty, onNonEmpty })
  )

/** Calls `onEmpty`, or `onNonEmpty` with the array. */
export const match: {
  <B, A, C = B>(
    onEmpty: LazyArg<B>,
    onNonEmpty: (self: NonEmptyReadonlyArray<A>) => C
  ): (self: ReadonlyArray<A>) => B | C
  <A, B, C = B>(
    self: ReadonlyArray<A>,
    onEmpty: LazyArg<B>,
    onNonEmpty: (self: NonEmptyReadonlyArray<A>) => C
  ): B | C
} = positional(Read.match)

/** Calls `onEmpty`, or `onNonEmpty` with the first element and the rest. */
export const matchLeft: {
  <B, A, C = B>(
    onEmpty: LazyArg<B>,
    onNonEmpty: (head: A, tail: Array<A>) => C
  ): (self: ReadonlyArray<A>) => B | C
  <A, B, C = B>(
    self: ReadonlyArray<A>,
    onEmpty: LazyArg<B>,
    onNonEmpty: (head: A, tail: Array<A>) => C
  ): B | C
} = positional(Read.matchLeft)

/** Calls `onEmpty`, or `onNonEmpty` with all but the last element, and the last. */
export const matchRight: {
  <B, A, C = B>(
    onEmpty: LazyArg<B>,
    onNonEmpty: (init: Array<A>, last: A) => C
  ): (self: ReadonlyArray<A>) => B | C
  <A, B, C = B>(
    self: ReadonlyArray<A>,
    onEmpty: LazyArg<B>,
    onNonEmpty: (init: Array<A>, last: A) => C
  ): B | C
} = positional(Read.matchRight)

type Choices<A, B> = (a: A) => ReadonlyArray<B>

/** The result of a `Right`, or no elements. */
export const fromEither = <A, E>(self: Either<A, E>): Array<A> =>
  self._tag === "Right" ? [self.right] : []

/** `b` in place of every element. */
export const as: {
  <B>(b: B): (self: ReadonlyArray<unknown>) => Array<B>
  <B>(self: ReadonlyArray<unknown>, b: B): Array<B>
} = dual(2, <B>(self: ReadonlyArray<unknown>, b: B) => self.map(() => b))

/** Each element in a tuple of its own. */
export const tupled = <A>(self: ReadonlyArray<A>): Array<[A]> => self.map((a) => [a])

/** The result of each function for `a`. */
export const flap: {
  <A, B>(self: ReadonlyArray<(a: A) => B>): (a: A) => Array<B>
  <A, B>(a: A, self: ReadonlyArray<(a: A) => B>): Array<B>
} = dual(2, <A, B>(a: A, self: ReadonlyArray<(a: A) => B>) => self.map((f) => f(a)))

/** Makes `f` work on arrays, by calling it for every pair of their elements. */
export const lift2 = <A, B, C>(
  f: (a: A, b: B) => C
): {
  (that: ReadonlyArray<B>): (self: ReadonlyArray<A>) => Array<C>
  (self: ReadonlyArray<A>, that: ReadonlyArray<B>): Array<C>
} => dual(2, (self: ReadonlyArray<A>, that: ReadonlyArray<B>) => cartesianWith(self, that, f))

/** The result of each function for each element of `that`. */
export const ap: {
  <A>(that: ReadonlyArray<A>): <B>(self: ReadonlyArray<(a: A) => B>) => Array<B>
  <A, B>(self: ReadonlyArray<(a: A) => B>, that: ReadonlyArray<A>): Array<B>
} = lift2((f: (a: any) => any, a: unknown) => f(a))

/** A function that passes each result of `first` to `second`, and joins what it gives. */
export const composeKleisliArrow: {
  <B, C>(second: Choices<B, C>): <A>(first: Choices<A, B>) => Choices<A, C>
  <A, B, C>(first: Choices<A, B>, second: Choices<B, C>): Choices<A, C>
} = dual(
  2,
  <A, B, C>(first: Choices<A, B>, second: Choices<B, C>) =>
    (a: A) =>
      flatMap(first(a), (b) => second(b))
)

/** `bind`, for choices that do not depend on the record so far. */
export const andThenBind: {
  <N extends string, A extends object, B>(
    name: Exclude<N, keyof A>,
    that: ReadonlyArray<B>
  ): (self: ReadonlyArray<A>) => Array<Bound<A, N, B>>
  <A extends object, N extends string, B>(
    self: ReadonlyArray<A>,
    name: Exclude<N, keyof A>,
    that: ReadonlyArray<B>
  ): Array<Bound<A, N, B>>
} = dual(3, (self: ReadonlyArray<{}>, name: string, that: ReadonlyArray<unknown>) =>
  bind(self, name, () => that)
)
