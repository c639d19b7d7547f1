// Tangled from content/book/data/array/slicing.mdx (0dcc4481)
import { dual } from "../../core/function.ts"
import { toCount } from "../position.ts"
import { fromIterable } from "./build.ts"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "./non-empty.ts"

interface Slice {
  (n: number): <A>(self: Iterable<A>) => Array<A>
  <A>(self: Iterable<A>, n: number): Array<A>
}

const byCount = (cut: (items: Array<unknown>, count: number) => unknown): any =>
  dual(2, (self: Iterable<unknown>, n: number) => {
    const items = fromIterable(self)
    return cut(items, toCount(n, items.length))
  })

/** The first `n` elements. */
export const take: Slice = byCount((items, n) => items.slice(0, n))

/** The last `n` elements. */
export const takeRight: Slice = byCount((items, n) => items.slice(items.length - n))

/** All but the first `n` elements. */
export const drop: Slice = byCount((items, n) => items.slice(n))

/** All but the last `n` elements. */
export const dropRight: Slice = byCount((items, n) => items.slice(0, items.length - n))

/** The first `n` elements, and the rest. */
export const splitAt: {
  (n: number): <A>(self: Iterable<A>) => [beforeIndex: Array<A>, fromIndex: Array<A>]
  <A>(self: Iterable<A>, n: number): [beforeIndex: Array<A>, fromIndex: Array<A>]
} = byCount((items, n) => [items.slice(0, n), items.slice(n)])

/** The first `n` elements, but at least one, and the rest. */
export const splitNonEmptyAt: {
  (
    n: number
  ): <A>(self: NonEmptyReadonlyArray<A>) => [beforeIndex: NonEmptyArray<A>, fromIndex: Array<A>]
  <A>(
    self: NonEmptyReadonlyArray<A>,
    n: number
  ): [beforeIndex: NonEmptyArray<A>, fromIndex: Array<A>]
} = byCount((items, n) => splitAt(items, n || 1))

type Test<A> = (a: A, i: number) => boolean

/** The elements before the first that fails the test. */
export const takeWhile: {
  <A, B extends A>(
    refinement: (a: NoInfer<A>, i: number) => a is B
  ): (self: Iterable<A>) => Array<B>
  <A>(predicate: Test<NoInfer<A>>): (self: Iterable<A>) => Array<A>
  <A, B extends A>(self: Iterable<A>, refinement: (a: A, i: number) => a is B): Array<B>
  <A>(self: Iterable<A>, predicate: Test<A>): Array<A>
} = dual(2, <A>(self: Iterable<A>, predicate: Test<A>) => {
  const result: Array<A> = []
  for (const a of self) {
    if (!predicate(a, result.length)) break
    result.push(a)
  }
  return result
})

/** The elements before the first that fails the test, and the rest. */
export const span: {
  <A, B extends A>(
    refinement: (a: NoInfer<A>, i: number) => a is B
  ): (self: Iterable<A>) => [init: Array<B>, rest: Array<Exclude<A, B>>]
  <A>(predicate: Test<NoInfer<A>>): (self: Iterable<A>) => [init: Array<A>, rest: Array<A>]
  <A, B extends A>(
    self: Iterable<A>,
    refinement: (a: A, i: number) => a is B
  ): [init: Array<B>, rest: Array<Exclude<A, B>>]
  <A>(self: Iterable<A>, predicate: Test<A>): [init: Array<A>, rest: Array<A>]
} = dual(2, <A>(self: Iterable<A>, predicate: Test<A>) => {
  const items = fromIterable(self)
  const passed = takeWhile(items, predicate)
  return [passed, items.slice(passed.length)]
})

/** The elements from the first that fails the test. */
export const dropWhile: {
  <A>(predicate: Test<NoInfer<A>>): (self: Iterable<A>) => Array<A>
  <A>(self: Iterable<A>, predicate: Test<A>): Array<A>
} = dual(2, <A>(self: Iterable<A>, predicate: Test<A>) => span(self, predicate)[1])

/** The elements before the first that passes the test, and the rest. */
export const splitWhere: {
  <A>(
    predicate: Test<NoInfer<A>>
  ): (self: Iterable<A>) => [beforeMatch: Array<A>, fromMatch: Array<A>]
  <A>(self: Iterable<A>, predicate: Test<A>): [beforeMatch: Array<A>, fromMatch: Array<A>]
} = dual(2, <A>(self: Iterable<A>, predicate: Test<A>) => span(self, (a, i) => !predicate(a, i)))
