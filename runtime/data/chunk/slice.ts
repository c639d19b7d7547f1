// Tangled from content/book/data/chunk/positions.mdx (77ace06c)
import { dual } from "../../core/function.ts"
import { none, type Option, some } from "../option/option.ts"
import { toCount, toIndex } from "../position.ts"
import { unsafeGet } from "./access.ts"
import { type Chunk, empty, type NonEmptyChunk, of, unsafeFromArray } from "./chunk.ts"
import { joined, ropeOf } from "./grow.ts"
import { fromRope } from "./pieces.ts"
import { cut } from "./rope.ts"

const between = <A>(self: Chunk<A>, from: number, to: number): Chunk<A> => {
  if (from >= to) return empty()
  return to - from === self.length ? self : fromRope(cut(ropeOf(self), from, to))
}

interface ByCount {
  (count: number): <A>(self: Chunk<A>) => Chunk<A>
  <A>(self: Chunk<A>, count: number): Chunk<A>
}

/** The first `count` elements, or all if there are fewer. */
export const take: ByCount = dual(2, <A>(self: Chunk<A>, count: number) =>
  between(self, 0, toCount(count, self.length))
)

/** All but the first `count` elements. */
export const drop: ByCount = dual(2, <A>(self: Chunk<A>, count: number) =>
  between(self, toCount(count, self.length), self.length)
)

/** The last `count` elements, or all if there are fewer. */
export const takeRight: ByCount = dual(2, <A>(self: Chunk<A>, count: number) =>
  between(self, self.length - toCount(count, self.length), self.length)
)

/** All but the last `count` elements. */
export const dropRight: ByCount = dual(2, <A>(self: Chunk<A>, count: number) =>
  between(self, 0, self.length - toCount(count, self.length))
)

/** All but the first element, or `None` if the Chunk is empty. */
export const tail = <A>(self: Chunk<A>): Option<Chunk<A>> =>
  self.length === 0 ? none() : some(between(self, 1, self.length))

/** All but the first element. */
export const tailNonEmpty = <A>(self: NonEmptyChunk<A>): Chunk<A> => between(self, 1, self.length)

/** The first `count` elements, and the rest. */
export const splitAt: {
  (count: number): <A>(self: Chunk<A>) => [beforeIndex: Chunk<A>, fromIndex: Chunk<A>]
  <A>(self: Chunk<A>, count: number): [beforeIndex: Chunk<A>, fromIndex: Chunk<A>]
} = dual(2, <A>(self: Chunk<A>, count: number) => [take(self, count), drop(self, count)])

/** Like `splitAt`, with at least one element in the first part. */
export const splitNonEmptyAt: {
  (
    count: number
  ): <A>(self: NonEmptyChunk<A>) => [beforeIndex: NonEmptyChunk<A>, fromIndex: Chunk<A>]
  <A>(self: NonEmptyChunk<A>, count: number): [beforeIndex: NonEmptyChunk<A>, fromIndex: Chunk<A>]
} = dual(2, <A>(self: Chunk<A>, count: number) => splitAt(self, toCount(count, self.length) || 1))

interface IntoPieces {
  (count: number): <A>(self: Chunk<A>) => Chunk<Chunk<A>>
  <A>(self: Chunk<A>, count: number): Chunk<Chunk<A>>
}

/** Pieces of `count` elements each, and at least one. The last piece may be shorter. */
export const chunksOf: IntoPieces = dual(2, <A>(self: Chunk<A>, count: number) => {
  const step = toCount(count, self.length) || 1
  const pieces: Array<Chunk<A>> = []
  for (let from = 0; from < self.length; from += step) {
    pieces.push(between(self, from, Math.min(from + step, self.length)))
  }
  return unsafeFromArray(pieces)
})

/** At most `count` pieces, and at least one, of equal length except for the last. */
export const split: IntoPieces = dual(2, <A>(self: Chunk<A>, count: number) =>
  chunksOf(self, Math.ceil(self.length / (toCount(count, self.length) || 1)))
)

const splice = <A>(
  self: Chunk<A>,
  position: number,
  replacement: (item: A) => Chunk<A>
): Chunk<A> | undefined => {
  const index = toIndex(position, self.length)
  if (index < 0) return undefined
  const start = joined(between(self, 0, index), replacement(unsafeGet(self, index)))
  return joined(start, between(self, index + 1, self.length))
}

const ifChanged = <A>(result: Chunk<A> | undefined): Option<Chunk<A>> =>
  result ? some(result) : none()

/** Applies `f` to the element at `index`, if there is one. */
export const modify: {
  <A, B>(index: number, f: (item: A) => B): (self: Chunk<A>) => Chunk<A | B>
  <A, B>(self: Chunk<A>, index: number, f: (item: A) => B): Chunk<A | B>
} = dual(
  3,
  <A>(self: Chunk<A>, index: number, f: (item: A) => A) =>
    splice(self, index, (item) => of(f(item))) ?? self
)

/** Like `modify`, but `None` if `index` is out of range. */
export const modifyOption: {
  <A, B>(index: number, f: (item: A) => B): (self: Chunk<A>) => Option<Chunk<A | B>>
  <A, B>(self: Chunk<A>, index: number, f: (item: A) => B): Option<Chunk<A | B>>
} = dual(3, <A>(self: Chunk<A>, index: number, f: (item: A) => A) =>
  ifChanged(splice(self, index, (item) => of(f(item))))
)

/** Puts `item` in place of the element at `index`, if there is one. */
export const replace: {
  <B>(index: number, item: B): <A>(self: Chunk<A>) => Chunk<A | B>
  <A, B>(self: Chunk<A>, index: number, item: B): Chunk<A | B>
} = dual(3, <A>(self: Chunk<A>, index: number, item: A) => modify(self, index, () => item))

/** Like `replace`, but `None` if `index` is out of range. */
export const replaceOption: {
  <B>(index: number, item: B): <A>(self: Chunk<A>) => Option<Chunk<A | B>>
  <A, B>(self: Chunk<A>, index: number, item: B): Option<Chunk<A | B>>
} = dual(3, <A>(self: Chunk<A>, index: number, item: A) => modifyOption(self, index, () => item))

/** Leaves out the element at `index`, if there is one. */
export const remove: {
  (index: number): <A>(self: Chunk<A>) => Chunk<A>
  <A>(self: Chunk<A>, index: number): Chunk<A>
} = dual(2, <A>(self: Chunk<A>, index: number) => splice(self, index, empty<A>) ?? self)

/** Like `remove`, but `None` if `index` is out of range. */
export const removeOption: {
  (index: number): <A>(self: Chunk<A>) => Option<Chunk<A>>
  <A>(self: Chunk<A>, index: number): Option<Chunk<A>>
} = dual(2, <A>(self: Chunk<A>, index: number) => ifChanged(splice(self, index, empty<A>)))
