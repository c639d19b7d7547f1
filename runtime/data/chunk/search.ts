// Tangled from content/book/data/chunk/search.mdx (3a96d39d)
import { dual } from "../../core/function.ts"
import * as Filter from "../array/filter.ts"
import * as Search from "../array/search.ts"
import type { Either } from "../either/either.ts"
import { none, type Option, some as present } from "../option/option.ts"
import type { Predicate, Refinement } from "../predicate.ts"
import { get } from "./access.ts"
import { type Chunk, itemsOf, type NonEmptyChunk, unsafeFromArray } from "./chunk.ts"
import { drop, splitAt, take } from "./slice.ts"

/** The first index at which the test gives `answer`, or the length if there is none. */
const firstWhere = <A>(
  self: Chunk<A>,
  test: (item: A, index: number) => boolean,
  answer: boolean
): number => {
  let index = 0
  for (const item of self) {
    if (Boolean(test(item, index)) === answer) break
    index++
  }
  return index
}

interface Select {
  <A, B extends A>(test: Refinement<NoInfer<A>, B>): (self: Chunk<A>) => Chunk<B>
  <A>(test: Predicate<NoInfer<A>>): (self: Chunk<A>) => Chunk<A>
  <A, B extends A>(self: Chunk<A>, test: Refinement<A, B>): Chunk<B>
  <A>(self: Chunk<A>, test: Predicate<A>): Chunk<A>
}

/** The elements before the first that fails the test. */
export const takeWhile: Select = dual(2, <A>(self: Chunk<A>, test: Predicate<A>) =>
  take(self, firstWhere(self, test, false))
)

/** The elements from the first that fails the test. */
export const dropWhile: {
  <A>(test: Predicate<NoInfer<A>>): (self: Chunk<A>) => Chunk<A>
  <A>(self: Chunk<A>, test: Predicate<A>): Chunk<A>
} = dual(2, <A>(self: Chunk<A>, test: Predicate<A>) => drop(self, firstWhere(self, test, false)))

/** The elements before the first that passes the test, and the rest. */
export const splitWhere: {
  <A>(test: Predicate<NoInfer<A>>): (self: Chunk<A>) => [beforeMatch: Chunk<A>, fromMatch: Chunk<A>]
  <A>(self: Chunk<A>, test: Predicate<A>): [beforeMatch: Chunk<A>, fromMatch: Chunk<A>]
} = dual(2, <A>(self: Chunk<A>, test: Predicate<A>) => splitAt(self, firstWhere(self, test, true)))

/** Whether any element passes the test. */
export const some: {
  <A>(test: Predicate<NoInfer<A>>): (self: Chunk<A>) => self is NonEmptyChunk<A>
  <A>(self: Chunk<A>, test: Predicate<A>): self is NonEmptyChunk<A>
} = dual(
  2,
  <A>(self: Chunk<A>, test: Predicate<A>) => firstWhere(self, test, true) < self.length
) as any

/** Whether every element passes the test. */
export const every: {
  <A, B extends A>(test: Refinement<NoInfer<A>, B>): (self: Chunk<A>) => self is Chunk<B>
  <A>(test: Predicate<A>): (self: Chunk<A>) => boolean
  <A, B extends A>(self: Chunk<A>, test: Refinement<A, B>): self is Chunk<B>
  <A>(self: Chunk<A>, test: Predicate<A>): boolean
} = dual(
  2,
  <A>(self: Chunk<A>, test: Predicate<A>) => firstWhere(self, test, false) === self.length
) as any

interface Find {
  <A, B extends A>(test: Refinement<NoInfer<A>, B>): (self: Chunk<A>) => Option<B>
  <A>(test: Predicate<NoInfer<A>>): (self: Chunk<A>) => Option<A>
  <A, B extends A>(self: Chunk<A>, test: Refinement<A, B>): Option<B>
  <A>(self: Chunk<A>, test: Predicate<A>): Option<A>
}

interface FindIndex {
  <A>(test: Predicate<A>): (self: Chunk<A>) => Option<number>
  <A>(self: Chunk<A>, test: Predicate<A>): Option<number>
}

/** The first element that passes the test. */
export const findFirst: Find = dual(2, <A>(self: Chunk<A>, test: Predicate<A>) =>
  get(self, firstWhere(self, test, true))
)

/** The index of the first element that passes the test. */
export const findFirstIndex: FindIndex = dual(2, <A>(self: Chunk<A>, test: Predicate<A>) => {
  const index = firstWhere(self, test, true)
  return index < self.length ? present(index) : none()
})

/** The last element that passes the test. */
export const findLast: Find = dual(2, <A>(self: Chunk<A>, test: Predicate<A>) =>
  Search.findLast(itemsOf(self), test)
)

/** The index of the last element that passes the test. */
export const findLastIndex: FindIndex = dual(2, <A>(self: Chunk<A>, test: Predicate<A>) =>
  Search.findLastIndex(itemsOf(self), test)
)

/** The elements that pass the test. */
export const filter: Select = dual(2, <A>(self: Chunk<A>, test: Predicate<A>) =>
  unsafeFromArray(Filter.filter(itemsOf(self), test))
)

/** The values that `f` gives, leaving out each `None`. */
export const filterMap: {
  <A, B>(f: (item: A, index: number) => Option<B>): (self: Chunk<A>) => Chunk<B>
  <A, B>(self: Chunk<A>, f: (item: A, index: number) => Option<B>): Chunk<B>
} = dual(2, <A, B>(self: Chunk<A>, f: (item: A, index: number) => Option<B>) =>
  unsafeFromArray(Filter.filterMap(itemsOf(self), f))
)

/** The values that `f` gives, up to its first `None`. */
export const filterMapWhile: {
  <A, B>(f: (item: A) => Option<B>): (self: Chunk<A>) => Chunk<B>
  <A, B>(self: Chunk<A>, f: (item: A) => Option<B>): Chunk<B>
} = dual(2, <A, B>(self: Chunk<A>, f: (item: A) => Option<B>) =>
  unsafeFromArray(Filter.filterMapWhile(self, f))
)

/** The values that the Options hold. */
export const compact = <A>(self: Chunk<Option<A>>): Chunk<A> => filterMap(self, (item) => item)

type Halves<A, B> = [excluded: Chunk<A>, satisfying: Chunk<B>]

const wrapBoth = <A, B>([left, right]: [Array<A>, Array<B>]): [Chunk<A>, Chunk<B>] => [
  unsafeFromArray(left),
  unsafeFromArray(right)
]

/** The elements that fail the test, and those that pass. */
export const partition: {
  <A, B extends A>(
    test: (item: NoInfer<A>, index: number) => item is B
  ): (self: Chunk<A>) => Halves<Exclude<A, B>, B>
  <A>(test: (item: NoInfer<A>, index: number) => boolean): (self: Chunk<A>) => Halves<A, A>
  <A, B extends A>(
    self: Chunk<A>,
    test: (item: A, index: number) => item is B
  ): Halves<Exclude<A, B>, B>
  <A>(self: Chunk<A>, test: (item: A, index: number) => boolean): Halves<A, A>
} = dual(2, <A>(self: Chunk<A>, test: (item: A, index: number) => boolean) =>
  wrapBoth(Filter.partition(itemsOf(self), test))
)

/** The `Left`s that `f` gives, and the `Right`s. */
export const partitionMap: {
  <A, B, C>(f: (item: A) => Either<C, B>): (self: Chunk<A>) => [left: Chunk<B>, right: Chunk<C>]
  <A, B, C>(self: Chunk<A>, f: (item: A) => Either<C, B>): [left: Chunk<B>, right: Chunk<C>]
} = dual(2, <A, B, C>(self: Chunk<A>, f: (item: A) => Either<C, B>) =>
  wrapBoth(Filter.partitionMap(itemsOf(self), f))
)

/** The contents of the `Left`s, and of the `Right`s. */
export const separate = <A, B>(self: Chunk<Either<B, A>>): [Chunk<A>, Chunk<B>] =>
  partitionMap(self, (item) => item)
