// Tangled from content/book/data/chunk/transform.mdx (08e42679)
import { dual } from "../../core/function.ts"
import * as Build from "../array/build.ts"
import * as Combine from "../array/combine.ts"
import * as Sort from "../array/sort.ts"
import * as Transform from "../array/transform.ts"
import type { Order } from "../order.ts"
import {
  type Chunk,
  itemsOf,
  type NonEmptyChunk,
  unsafeFromArray,
  unsafeFromNonEmptyArray
} from "./chunk.ts"

/** The results of `f` for 0, 1 and so on: `count` of them, and at least one. */
export const makeBy: {
  <A>(f: (index: number) => A): (count: number) => NonEmptyChunk<A>
  <A>(count: number, f: (index: number) => A): NonEmptyChunk<A>
} = dual(2, <A>(count: number, f: (index: number) => A) => unsafeFromArray(Build.makeBy(count, f)))

/** The numbers from `start` to `end`, both included. Just `start` if `end` is below it. */
export const range = (start: number, end: number): NonEmptyChunk<number> =>
  unsafeFromNonEmptyArray(Build.range(start, end))

/** The result of `f` for each element. */
export const map: {
  <S extends Chunk<any>, B>(
    f: (item: Chunk.Infer<S>, index: number) => B
  ): (self: S) => Chunk.With<S, B>
  <A, B>(self: NonEmptyChunk<A>, f: (item: A, index: number) => B): NonEmptyChunk<B>
  <A, B>(self: Chunk<A>, f: (item: A, index: number) => B): Chunk<B>
} = dual(2, <A, B>(self: Chunk<A>, f: (item: A, index: number) => B) =>
  unsafeFromArray(Transform.map(itemsOf(self), f))
)

/** The Chunks that `f` gives for the elements, end to end. */
export const flatMap: {
  <S extends Chunk<any>, T extends Chunk<any>>(
    f: (item: Chunk.Infer<S>, index: number) => T
  ): (self: S) => Chunk.AndNonEmpty<S, T, Chunk.Infer<T>>
  <A, B>(self: NonEmptyChunk<A>, f: (item: A, index: number) => NonEmptyChunk<B>): NonEmptyChunk<B>
  <A, B>(self: Chunk<A>, f: (item: A, index: number) => Chunk<B>): Chunk<B>
} = dual(2, <A, B>(self: Chunk<A>, f: (item: A, index: number) => Chunk<B>) =>
  unsafeFromArray(Transform.flatMap(itemsOf(self), (item, index) => itemsOf(f(item, index))))
)

/** The inner Chunks, end to end. */
export const flatten = <S extends Chunk<Chunk<any>>>(self: S): Chunk.Flatten<S> =>
  flatMap(self, (inner) => inner) as Chunk.Flatten<S>

/** Maps while carrying a state from each element to the next. Gives the last state and the results. */
export const mapAccum: {
  <S, A, B>(state: S, f: (state: S, item: A) => readonly [S, B]): (self: Chunk<A>) => [S, Chunk<B>]
  <S, A, B>(self: Chunk<A>, state: S, f: (state: S, item: A) => readonly [S, B]): [S, Chunk<B>]
} = dual(3, <S, A, B>(self: Chunk<A>, state: S, f: (state: S, item: A) => readonly [S, B]) => {
  const [last, results] = Transform.mapAccum(itemsOf(self), state, f)
  return [last, unsafeFromArray(results)]
})

type Step<B, A> = (sum: B, item: A, index: number) => B

interface Fold {
  <B, A>(zero: B, f: Step<B, A>): (self: Chunk<A>) => B
  <A, B>(self: Chunk<A>, zero: B, f: Step<B, A>): B
}

/** Combines the elements from first to last, starting from `zero`. */
export const reduce: Fold = dual(3, <A, B>(self: Chunk<A>, zero: B, f: Step<B, A>) =>
  Transform.reduce(itemsOf(self), zero, f)
)

/** Combines the elements from last to first, starting from `zero`. */
export const reduceRight: Fold = dual(3, <A, B>(self: Chunk<A>, zero: B, f: Step<B, A>) =>
  Transform.reduceRight(itemsOf(self), zero, f)
)

/** Calls `f` for each element, in order. */
export const forEach: {
  <A, B>(f: (item: A, index: number) => B): (self: Chunk<A>) => void
  <A, B>(self: Chunk<A>, f: (item: A, index: number) => B): void
} = dual(2, <A>(self: Chunk<A>, f: (item: A, index: number) => void) =>
  Transform.forEach(itemsOf(self), f)
)

/** The strings, with `separator` between them. */
export const join: {
  (separator: string): (self: Chunk<string>) => string
  (self: Chunk<string>, separator: string): string
} = dual(2, (self: Chunk<string>, separator: string) => itemsOf(self).join(separator))

/** The elements from last to first. */
export const reverse = <S extends Chunk<any>>(self: S): Chunk.With<S, Chunk.Infer<S>> =>
  unsafeFromArray(itemsOf(self).slice().reverse()) as Chunk.With<S, Chunk.Infer<S>>

/** The elements in the given order. Those that tie keep their places. */
export const sort: {
  <B>(order: Order<B>): <A extends B>(self: Chunk<A>) => Chunk<A>
  <A extends B, B>(self: Chunk<A>, order: Order<B>): Chunk<A>
} = dual(2, <A>(self: Chunk<A>, order: Order<A>) =>
  unsafeFromArray(Sort.sort(itemsOf(self), order))
)

/** The elements in the order of the keys that `f` gives. */
export const sortWith: {
  <A, B>(f: (item: A) => B, order: Order<B>): (self: Chunk<A>) => Chunk<A>
  <A, B>(self: Chunk<A>, f: (item: A) => B, order: Order<B>): Chunk<A>
} = dual(3, <A, B>(self: Chunk<A>, f: (item: A) => B, order: Order<B>) =>
  unsafeFromArray(Sort.sortWith(itemsOf(self), f, order))
)

/** Combines the elements at each index that both Chunks have. */
export const zipWith: {
  <A, B, C>(that: Chunk<B>, f: (a: A, b: B) => C): (self: Chunk<A>) => Chunk<C>
  <A, B, C>(self: Chunk<A>, that: Chunk<B>, f: (a: A, b: B) => C): Chunk<C>
} = dual(3, <A, B, C>(self: Chunk<A>, that: Chunk<B>, f: (a: A, b: B) => C) =>
  unsafeFromArray(Combine.zipWith(itemsOf(self), itemsOf(that), f))
)

/** Pairs the elements at each index that both Chunks have. */
export const zip: {
  <B>(that: Chunk<B>): <A>(self: Chunk<A>) => Chunk<[A, B]>
  <A, B>(self: Chunk<A>, that: Chunk<B>): Chunk<[A, B]>
} = dual(2, <A, B>(self: Chunk<A>, that: Chunk<B>) => zipWith(self, that, (a, b) => [a, b]))

/** The first elements of the pairs, and the second. */
export const unzip = <A, B>(self: Chunk<readonly [A, B]>): [Chunk<A>, Chunk<B>] => [
  map(self, (pair) => pair[0]),
  map(self, (pair) => pair[1])
]
