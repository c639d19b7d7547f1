// Tangled from content/book/extras/readonly-array/shared.mdx (7435e9f4)
import * as Filter from "../../data/array/filter.ts"
import type { NonEmptyReadonlyArray } from "../../data/array/non-empty.ts"
import * as Search from "../../data/array/search.ts"
import * as Slice from "../../data/array/slice.ts"
import type { Option } from "../../data/option/option.ts"

type Test<A> = (a: A, i: number) => boolean
type Guard<A, B extends A> = (a: A, i: number) => a is B

/** What each kind of function gives, when its test picks out the `B`s among `A`s. */
interface Results<A, B> {
  readonly passed: Array<B>
  readonly rest: Array<A>
  readonly found: Option<B>
  readonly index: Option<number>
  readonly span: [init: Array<B>, rest: Array<A>]
  readonly partition: [excluded: Array<A>, satisfying: Array<B>]
}

interface ByTest<K extends keyof Results<unknown, unknown>> {
  <C extends A, B extends A, A = C>(guard: Guard<A, B>): (self: Iterable<C>) => Results<C, B>[K]
  <B extends A, A = B>(test: Test<A>): (self: Iterable<B>) => Results<B, B>[K]
  <A, B extends A>(self: Iterable<A>, guard: Guard<A, B>): Results<A, B>[K]
  <A>(self: Iterable<A>, test: Test<A>): Results<A, A>[K]
}

/** The elements that pass the test. */
export const filter: ByTest<"passed"> = Filter.filter

/** The elements that fail the test, and those that pass. */
export const partition: ByTest<"partition"> = Filter.partition

/** The elements before the first that fails the test. */
export const takeWhile: ByTest<"passed"> = Slice.takeWhile

/** The elements from the first that fails the test. */
export const dropWhile: ByTest<"rest"> = Slice.dropWhile

/** The elements before the first that fails the test, and the rest. */
export const span: ByTest<"span"> = Slice.span

/** The first element that passes the test. */
export const findFirst: ByTest<"found"> = Search.findFirst

/** The last element that passes the test. */
export const findLast: ByTest<"found"> = Search.findLast

/** The index of the first element that passes the test. */
export const findFirstIndex: ByTest<"index"> = Search.findFirstIndex

/** The index of the last element that passes the test. */
export const findLastIndex: ByTest<"index"> = Search.findLastIndex

/** Whether any element passes the test. */
export const some: <A>(
  test: Test<A>
) => (self: ReadonlyArray<A>) => self is NonEmptyReadonlyArray<A> = Search.some

/** Whether all elements pass the test, as they do when there are none. */
export const every: {
  <A, B extends A>(guard: Guard<A, B>): (self: ReadonlyArray<A>) => self is ReadonlyArray<B>
  <A>(test: Test<A>): (self: ReadonlyArray<A>) => boolean
} = Search.every
