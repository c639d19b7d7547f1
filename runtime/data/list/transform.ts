// Tangled from content/book/data/list.mdx (30e317aa)
import { dual } from "../../core/function.ts"
import { take as takeItems } from "../array/slice.ts"
import { type Chunk, unsafeFromArray } from "../chunk/chunk.ts"
import { toCount } from "../position.ts"
import type { Predicate, Refinement } from "../predicate.ts"
import {
  type Cons,
  cons,
  fromIterable,
  inFrontOf,
  isCons,
  type List,
  nil,
  of,
  toArray
} from "./list.ts"

interface Join {
  <S extends List<any>, T extends List<any>>(
    that: T
  ): (self: S) => List.OrNonEmpty<S, T, List.Infer<S> | List.Infer<T>>
  <A, B>(self: List<A>, that: Cons<B>): Cons<A | B>
  <A, B>(self: Cons<A>, that: List<B>): Cons<A | B>
  <A, B>(self: List<A>, that: List<B>): List<A | B>
}

/** The elements of `self`, then those of `that`. */
export const appendAll: Join = dual(2, inFrontOf)

/** The elements of `that`, then those of `self`. */
export const prependAll: Join = dual(2, <A>(self: List<A>, that: List<A>) => inFrontOf(that, self))

/** Adds an element at the end, copying the whole list. */
export const append: {
  <B>(item: B): <A>(self: List<A>) => Cons<A | B>
  <A, B>(self: List<A>, item: B): Cons<A | B>
} = dual(2, <A>(self: List<A>, item: A) => inFrontOf(self, of(item)))

interface ByCount {
  (count: number): <A>(self: List<A>) => List<A>
  <A>(self: List<A>, count: number): List<A>
}

/** The first `count` elements, or all if there are fewer. */
export const take: ByCount = dual(2, <A>(self: List<A>, count: number) =>
  fromIterable(takeItems(self, count))
)

/** All but the first `count` elements. */
export const drop: ByCount = dual(2, <A>(self: List<A>, count: number) => {
  let rest = self
  for (let left = toCount(count, Infinity); left > 0 && isCons(rest); left--) rest = rest.tail
  return rest
})

/** Combines the elements from first to last, starting from `zero`. */
export const reduce: {
  <Z, A>(zero: Z, f: (sum: Z, item: A) => Z): (self: List<A>) => Z
  <A, Z>(self: List<A>, zero: Z, f: (sum: Z, item: A) => Z): Z
} = dual(3, <A, Z>(self: List<A>, zero: Z, f: (sum: Z, item: A) => Z) => {
  let sum = zero
  for (let rest = self; isCons(rest); rest = rest.tail) sum = f(sum, rest.head)
  return sum
})

/** The number of elements, found by counting them. */
export const size = <A>(self: List<A>): number => reduce(self, 0, (count) => count + 1)

/** The elements from last to first. */
export const reverse = <A>(self: List<A>): List<A> =>
  reduce(self, nil<A>(), (list, item) => cons(item, list))

/** The result of `f` for each element. */
export const map: {
  <S extends List<any>, B>(
    f: (item: List.Infer<S>, index: number) => B
  ): (self: S) => List.With<S, B>
  <S extends List<any>, B>(self: S, f: (item: List.Infer<S>, index: number) => B): List.With<S, B>
} = dual(2, <A, B>(self: List<A>, f: (item: A, index: number) => B) =>
  fromIterable(Array.from(self, f))
)

/** The elements that pass the test. */
export const filter: {
  <A, B extends A>(test: Refinement<NoInfer<A>, B>): (self: List<A>) => List<B>
  <A>(test: Predicate<NoInfer<A>>): (self: List<A>) => List<A>
  <A, B extends A>(self: List<A>, test: Refinement<A, B>): List<B>
  <A>(self: List<A>, test: Predicate<A>): List<A>
} = dual(2, <A>(self: List<A>, test: Predicate<A>) =>
  fromIterable(toArray(self).filter((item) => test(item)))
)

/** The elements, as a Chunk. */
export const toChunk = <A>(self: List<A>): Chunk<A> => unsafeFromArray(toArray(self))
