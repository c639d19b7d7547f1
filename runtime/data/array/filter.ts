// Tangled from content/book/data/array/filtering.mdx (930717a0)
import { dual, identity } from "../../core/function.ts"
import type { Either } from "../either/either.ts"
import type { Option } from "../option/option.ts"
import { fromIterable } from "./build.ts"
import type { ElementOf } from "./shape.ts"

type Indexed<A, B> = (a: A, i: number) => B

interface FilterMap {
  <A, B>(f: Indexed<A, Option<B>>): (self: Iterable<A>) => Array<B>
  <A, B>(self: Iterable<A>, f: Indexed<A, Option<B>>): Array<B>
}

/** The elements that pass the test. */
export const filter: {
  <A, B extends A>(
    refinement: (a: NoInfer<A>, i: number) => a is B
  ): (self: Iterable<A>) => Array<B>
  <A>(predicate: Indexed<NoInfer<A>, boolean>): (self: Iterable<A>) => Array<A>
  <A, B extends A>(self: Iterable<A>, refinement: (a: A, i: number) => a is B): Array<B>
  <A>(self: Iterable<A>, predicate: Indexed<A, boolean>): Array<A>
} = dual(2, <A>(self: Iterable<A>, predicate: Indexed<A, boolean>) => {
  const items = fromIterable(self)
  // Cutting one array down is cheaper than growing one, which copies it again and again.
  const result = new Array<A>(items.length)
  let size = 0
  for (let i = 0; i < items.length; i++) if (predicate(items[i]!, i)) result[size++] = items[i]!
  result.length = size
  return result
})

const keepSomes = (stopAtNone: boolean): FilterMap =>
  dual(2, <A, B>(self: Iterable<A>, f: Indexed<A, Option<B>>) => {
    const result: Array<B> = []
    let i = 0
    for (const a of self) {
      const kept = f(a, i++)
      if (kept._tag === "Some") result.push(kept.value)
      else if (stopAtNone) break
    }
    return result
  })

/** The values of the `Some`s that `f` gives. */
export const filterMap: FilterMap = keepSomes(false)

/** The values of the `Some`s that `f` gives before its first `None`. */
export const filterMapWhile: FilterMap = keepSomes(true)

/** The values of the `Some`s. */
export const getSomes = <T extends Iterable<Option<X>>, X = any>(
  self: T
): Array<Option.Value<ElementOf<T>>> => filterMap(self, identity) as never

/** The elements that fail the test, and those that pass. */
export const partition: {
  <A, B extends A>(
    refinement: (a: NoInfer<A>, i: number) => a is B
  ): (self: Iterable<A>) => [excluded: Array<Exclude<A, B>>, satisfying: Array<B>]
  <A>(
    predicate: Indexed<NoInfer<A>, boolean>
  ): (self: Iterable<A>) => [excluded: Array<A>, satisfying: Array<A>]
  <A, B extends A>(
    self: Iterable<A>,
    refinement: (a: A, i: number) => a is B
  ): [excluded: Array<Exclude<A, B>>, satisfying: Array<B>]
  <A>(self: Iterable<A>, predicate: Indexed<A, boolean>): [excluded: Array<A>, satisfying: Array<A>]
} = dual(2, <A>(self: Iterable<A>, predicate: Indexed<A, boolean>) => {
  const sides: [Array<A>, Array<A>] = [[], []]
  let i = 0
  for (const a of self) sides[predicate(a, i++) ? 1 : 0].push(a)
  return sides
})

/** The errors that `f` gives, and its results. */
export const partitionMap: {
  <A, B, C>(f: Indexed<A, Either<C, B>>): (self: Iterable<A>) => [left: Array<B>, right: Array<C>]
  <A, B, C>(self: Iterable<A>, f: Indexed<A, Either<C, B>>): [left: Array<B>, right: Array<C>]
} = dual(2, <A, B, C>(self: Iterable<A>, f: Indexed<A, Either<C, B>>) => {
  const lefts: Array<B> = []
  const rights: Array<C> = []
  for (const a of self) {
    const result = f(a, lefts.length + rights.length)
    if (result._tag === "Left") lefts.push(result.left)
    else rights.push(result.right)
  }
  return [lefts, rights]
})

/** The errors of the `Left`s, and the results of the `Right`s. */
export const separate = <T extends Iterable<Either<any, any>>>(
  self: T
): [Array<Either.Left<ElementOf<T>>>, Array<Either.Right<ElementOf<T>>>] =>
  partitionMap(self, identity)

/** The errors of the `Left`s. */
export const getLefts = <T extends Iterable<Either<any, any>>>(
  self: T
): Array<Either.Left<ElementOf<T>>> => separate(self)[0]

/** The results of the `Right`s. */
export const getRights = <T extends Iterable<Either<any, any>>>(
  self: T
): Array<Either.Right<ElementOf<T>>> => separate(self)[1]
