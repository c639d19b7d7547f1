// Tangled from content/book/extras/arrays.mdx (f9f608f3)
import { areEqual } from "../../core/equal.ts"
import { dual, type LazyArg } from "../../core/function.ts"
import { remove } from "../../data/array/edit.ts"
import { filterMap } from "../../data/array/filter.ts"
import { findFirst } from "../../data/array/search.ts"
import { dedupeWith } from "../../data/array/sets.ts"
import { takeWhile } from "../../data/array/slice.ts"
import * as Equivalence from "../../data/equivalence.ts"
import { none, type Option, some } from "../../data/option/option.ts"

type Test<A> = (a: A, i: number) => boolean

/** The indexes of the elements that pass the test. */
export const findAll: {
  <A>(predicate: Test<NoInfer<A>>): (self: Iterable<A>) => Array<number>
  <A>(self: Iterable<A>, predicate: Test<A>): Array<number>
} = dual(2, <A>(self: Iterable<A>, predicate: Test<A>) =>
  filterMap(self, (a, i) => (predicate(a, i) ? some(i) : none()))
)

/** The first `Some` that `f` gives. Later elements are not read. */
export const firstSomeResult: {
  <A, B>(f: (a: NoInfer<A>) => Option<B>): (self: Iterable<A>) => Option<B>
  <A, B>(self: Iterable<A>, f: (a: A) => Option<B>): Option<B>
} = findFirst

/** The first element that passes the test, and a copy of the array without it. */
export const extractFirst: {
  <A, B extends A>(
    refinement: (a: NoInfer<A>, i: number) => a is B
  ): (self: ReadonlyArray<A>) => [Option<B>, Array<A>]
  <A>(predicate: Test<NoInfer<A>>): (self: ReadonlyArray<A>) => [Option<A>, Array<A>]
  <A, B extends A>(
    self: ReadonlyArray<A>,
    refinement: (a: A, i: number) => a is B
  ): [Option<B>, Array<A>]
  <A>(self: ReadonlyArray<A>, predicate: Test<A>): [Option<A>, Array<A>]
} = dual(2, <A>(self: ReadonlyArray<A>, predicate: Test<A>) => {
  const at = self.findIndex((a, i) => predicate(a, i))
  return [at < 0 ? none() : some(self[at]), remove(self, at)]
})

/** The elements that both start with, by `Equal.equals`. */
export const longestCommonSubArray: {
  <A>(that: Iterable<A>): (self: Iterable<A>) => Array<A>
  <A>(self: Iterable<A>, that: Iterable<A>): Array<A>
} = dual(2, <A>(self: Iterable<A>, that: Iterable<A>) => {
  const others = that[Symbol.iterator]()
  const common = takeWhile(self, (a) => {
    const other = others.next()
    return !other.done && areEqual(a, other.value)
  })
  others.return?.()
  return common
})

/** Whether two of the elements are equivalent. */
export const hasDuplicatesWith: {
  <A>(isEquivalent: Equivalence.Equivalence<NoInfer<A>>): (self: ReadonlyArray<A>) => boolean
  <A>(self: ReadonlyArray<A>, isEquivalent: Equivalence.Equivalence<A>): boolean
} = dual(
  2,
  <A>(self: ReadonlyArray<A>, isEquivalent: Equivalence.Equivalence<A>) =>
    dedupeWith(self, isEquivalent).length < self.length
)

/** Whether two of the elements are equal, by `Equal.equals`. */
export const hasDuplicates = (self: ReadonlyArray<unknown>): boolean =>
  hasDuplicatesWith(self, areEqual)

/** Whether the array has exactly `length` elements. */
export const hasLength: {
  (length: number): <A>(self: ReadonlyArray<A>) => boolean
  <A>(self: ReadonlyArray<A>, length: number): boolean
} = dual(2, (self: ReadonlyArray<unknown>, length: number) => self.length === length)

/** Holds for arrays of the same numbers in the same order. */
export const numberEquivalence: Equivalence.Equivalence<ReadonlyArray<number>> = Equivalence.array(
  Equivalence.number
)

interface Cases<A, B, C, D> {
  readonly onEmpty: LazyArg<B>
  readonly onSingleton: (only: A) => C
  readonly onOverTwo: (self: readonly [A, A, ...Array<A>]) => D
}

/** Calls `onEmpty`, `onSingleton` with the only element, or `onOverTwo` with two or more. */
export const match012: {
  <A, B, C = B, D = B>(cases: Cases<NoInfer<A>, B, C, D>): (self: ReadonlyArray<A>) => B | C | D
  <A, B, C = B, D = B>(self: ReadonlyArray<A>, cases: Cases<A, B, C, D>): B | C | D
} = dual(2, <A>(self: ReadonlyArray<A>, cases: Cases<A, unknown, unknown, unknown>) => {
  if (self.length === 0) return cases.onEmpty()
  return self.length === 1 ? cases.onSingleton(self[0]) : cases.onOverTwo(self as [A, A])
})
