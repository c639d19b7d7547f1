// Tangled from content/book/data/chunk/sets.mdx (c77fb55f)
import { areEqual } from "../../core/equal.ts"
import { dual } from "../../core/function.ts"
import * as Sets from "../array/sets.ts"
import { type Chunk, itemsOf, unsafeFromArray } from "./chunk.ts"
import { some } from "./search.ts"

/** Makes a `contains` that uses the given comparison. */
export const containsWith = <A>(
  isEquivalent: (self: A, that: A) => boolean
): {
  (item: A): (self: Chunk<A>) => boolean
  (self: Chunk<A>, item: A): boolean
} => dual(2, (self: Chunk<A>, item: A) => some(self, (each) => isEquivalent(item, each)))

/** Whether any element equals `item`. */
export const contains: {
  <A>(item: A): (self: Chunk<A>) => boolean
  <A>(self: Chunk<A>, item: A): boolean
} = containsWith<any>(areEqual)

/** The first of each set of equal elements. */
export const dedupe = <A>(self: Chunk<A>): Chunk<A> => unsafeFromArray(Sets.dedupe(itemsOf(self)))

/** The first of each run of equal elements. */
export const dedupeAdjacent = <A>(self: Chunk<A>): Chunk<A> =>
  unsafeFromArray(Sets.dedupeAdjacent(itemsOf(self)))

/** The distinct elements of `self` and then of `that`. */
export const union: {
  <A>(that: Chunk<A>): <B>(self: Chunk<B>) => Chunk<A | B>
  <A, B>(self: Chunk<A>, that: Chunk<B>): Chunk<A | B>
} = dual(2, <A>(self: Chunk<A>, that: Chunk<A>) =>
  unsafeFromArray(Sets.union(itemsOf(self), itemsOf(that)))
)

/** The elements of `self` that are also in `that`. */
export const intersection: {
  <A>(that: Chunk<A>): <B>(self: Chunk<B>) => Chunk<A & B>
  <A, B>(self: Chunk<A>, that: Chunk<B>): Chunk<A & B>
} = dual(2, <A>(self: Chunk<A>, that: Chunk<A>) =>
  unsafeFromArray(Sets.intersection(itemsOf(self), itemsOf(that)))
)

/** Makes a `difference` that uses the given comparison. */
export const differenceWith = <A>(
  isEquivalent: (self: A, that: A) => boolean
): {
  (that: Chunk<A>): (self: Chunk<A>) => Chunk<A>
  (self: Chunk<A>, that: Chunk<A>): Chunk<A>
} =>
  dual(2, (self: Chunk<A>, that: Chunk<A>) =>
    unsafeFromArray(Sets.differenceWith(isEquivalent)(itemsOf(self), itemsOf(that)))
  )

/** The elements of `self` that are not in `that`. */
export const difference: {
  <A>(that: Chunk<A>): (self: Chunk<A>) => Chunk<A>
  <A>(self: Chunk<A>, that: Chunk<A>): Chunk<A>
} = differenceWith<any>(areEqual)
