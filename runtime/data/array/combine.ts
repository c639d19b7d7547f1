// Tangled from content/book/data/array/editing.mdx (6e947235)
import { dual } from "../../core/function.ts"
import { fromIterable } from "./build.ts"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "./non-empty.ts"
import type { ElementOf, LikeEither } from "./shape.ts"

interface AddOne {
  <B>(element: B): <A>(self: Iterable<A>) => NonEmptyArray<A | B>
  <A, B>(self: Iterable<A>, element: B): NonEmptyArray<A | B>
}

interface AddAll {
  <S extends Iterable<any>, T extends Iterable<any>>(
    that: T
  ): (self: S) => LikeEither<S, T, ElementOf<S> | ElementOf<T>>
  <A, B>(self: Iterable<A>, that: NonEmptyReadonlyArray<B>): NonEmptyArray<A | B>
  <A, B>(self: NonEmptyReadonlyArray<A>, that: Iterable<B>): NonEmptyArray<A | B>
  <A, B>(self: Iterable<A>, that: Iterable<B>): Array<A | B>
}

/** The elements, and then one more. */
export const append: AddOne = dual(2, <A>(self: Iterable<A>, last: A) => [...self, last])

/** One element, and then the others. */
export const prepend: AddOne = dual(2, <A>(self: Iterable<A>, head: A) => [head, ...self])

/** The elements of `self`, and then those of `that`. */
export const appendAll: AddAll = dual(2, <A>(self: Iterable<A>, that: Iterable<A>) =>
  fromIterable(self).concat(fromIterable(that))
)

/** The elements of `that`, and then those of `self`. */
export const prependAll: AddAll = dual(2, <A>(self: Iterable<A>, that: Iterable<A>) =>
  appendAll(that, self)
)

/** Combines the elements at each index, as far as the shorter side goes. */
export const zipWith: {
  <B, A, C>(
    that: NonEmptyReadonlyArray<B>,
    f: (a: A, b: B) => C
  ): (self: NonEmptyReadonlyArray<A>) => NonEmptyArray<C>
  <B, A, C>(that: Iterable<B>, f: (a: A, b: B) => C): (self: Iterable<A>) => Array<C>
  <A, B, C>(
    self: NonEmptyReadonlyArray<A>,
    that: NonEmptyReadonlyArray<B>,
    f: (a: A, b: B) => C
  ): NonEmptyArray<C>
  <B, A, C>(self: Iterable<A>, that: Iterable<B>, f: (a: A, b: B) => C): Array<C>
} = dual(3, <A, B, C>(self: Iterable<A>, that: Iterable<B>, f: (a: A, b: B) => C) => {
  const left = fromIterable(self)
  const right = fromIterable(that)
  const result: Array<C> = []
  for (let i = 0; i < left.length && i < right.length; i++) result.push(f(left[i]!, right[i]!))
  return result
})

/** Pairs the elements at each index, as far as the shorter side goes. */
export const zip: {
  <B>(that: NonEmptyReadonlyArray<B>): <A>(self: NonEmptyReadonlyArray<A>) => NonEmptyArray<[A, B]>
  <B>(that: Iterable<B>): <A>(self: Iterable<A>) => Array<[A, B]>
  <A, B>(self: NonEmptyReadonlyArray<A>, that: NonEmptyReadonlyArray<B>): NonEmptyArray<[A, B]>
  <A, B>(self: Iterable<A>, that: Iterable<B>): Array<[A, B]>
} = dual(2, <A, B>(self: Iterable<A>, that: Iterable<B>) => zipWith(self, that, (a, b) => [a, b]))

/** The first parts of the pairs, and their second parts. */
export const unzip = <S extends Iterable<readonly [any, any]>>(
  self: S
): S extends NonEmptyReadonlyArray<readonly [infer A, infer B]>
  ? [NonEmptyArray<A>, NonEmptyArray<B>]
  : S extends Iterable<readonly [infer A, infer B]>
    ? [Array<A>, Array<B>]
    : never => {
  const pairs = fromIterable(self)
  return [pairs.map((pair) => pair[0]), pairs.map((pair) => pair[1])] as never
}

/** Combines each element of `self` with each element of `that`. */
export const cartesianWith: {
  <A, B, C>(that: ReadonlyArray<B>, f: (a: A, b: B) => C): (self: ReadonlyArray<A>) => Array<C>
  <A, B, C>(self: ReadonlyArray<A>, that: ReadonlyArray<B>, f: (a: A, b: B) => C): Array<C>
} = dual(3, <A, B, C>(self: ReadonlyArray<A>, that: ReadonlyArray<B>, f: (a: A, b: B) => C) => {
  const result: Array<C> = []
  for (const a of self) for (const b of that) result.push(f(a, b))
  return result
})

/** Pairs each element of `self` with each element of `that`. */
export const cartesian: {
  <B>(that: ReadonlyArray<B>): <A>(self: ReadonlyArray<A>) => Array<[A, B]>
  <A, B>(self: ReadonlyArray<A>, that: ReadonlyArray<B>): Array<[A, B]>
} = dual(2, <A, B>(self: ReadonlyArray<A>, that: ReadonlyArray<B>) =>
  cartesianWith(self, that, (a, b) => [a, b])
)
