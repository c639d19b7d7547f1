// Tangled from content/book/extras/readonly-array/instances.mdx (7c049165)
import { dual, identity } from "../../core/function.ts"
import { cartesianWith } from "../../data/array/combine.ts"
import { intersperse } from "../../data/array/edit.ts"
import type { NonEmptyReadonlyArray } from "../../data/array/non-empty.ts"
import { dedupeWith, intersectionWith } from "../../data/array/sets.ts"
import { flatMap } from "../../data/array/transform.ts"
import type { Equivalence } from "../../data/equivalence.ts"
import type { Monoid, Semigroup } from "../type-class/classes.ts"
import { monoid, semigroup } from "../type-class/instances.ts"

const joining = <A>(finish: (joined: Array<A>) => Array<A>): Monoid<ReadonlyArray<A>> => {
  const combineAll = (all: Iterable<ReadonlyArray<A>>) => finish(flatMap([...all], identity))
  return {
    empty: [],
    combine: (self, that) => combineAll([self, that]),
    combineMany: (self, others) => combineAll([self, ...others]),
    combineAll
  }
}

/** Combines arrays by joining them end to end. */
export const getMonoid = <A>(): Monoid<ReadonlyArray<A>> => joining<A>(identity)

/** Combines arrays by joining them end to end. */
export const getSemigroup: <A>() => Semigroup<ReadonlyArray<A>> = getMonoid

/** Combines arrays by `union`. */
export const getUnionMonoid = <A>(isEquivalent: Equivalence<A>): Monoid<ReadonlyArray<A>> =>
  joining<A>((joined) => dedupeWith(joined, isEquivalent))

/** Combines arrays by `union`. */
export const getUnionSemigroup: <A>(isEquivalent: Equivalence<A>) => Semigroup<ReadonlyArray<A>> =
  getUnionMonoid

/** Combines arrays by `intersection`. */
export const getIntersectionSemigroup = <A>(
  isEquivalent: Equivalence<A>
): Semigroup<ReadonlyArray<A>> => semigroup<ReadonlyArray<A>>(intersectionWith(isEquivalent))

/** Combines arrays by combining every pair of their elements with `M`. */
export const liftMonoid = <A>(M: Monoid<A>): Monoid<ReadonlyArray<A>> =>
  monoid<ReadonlyArray<A>>((self, that) => cartesianWith(self, that, M.combine), [M.empty])

const combineNonEmpty = <A>(S: Semigroup<A>, all: Array<A>): A =>
  S.combineMany(all[0], all.slice(1))

/** Combines what `f` gives for each element. An empty collection gives the Monoid's empty value. */
export const combineMap = <M>(
  M: Monoid<M>
): {
  <A>(f: (a: A, i: number) => M): (self: Iterable<A>) => M
  <A>(self: Iterable<A>, f: (a: A, i: number) => M): M
} => dual(2, <A>(self: Iterable<A>, f: (a: A, i: number) => M) => M.combineAll(Array.from(self, f)))

/** `combineMap` for a non-empty array, which needs no empty value. */
export const combineMapNonEmpty = <S>(
  S: Semigroup<S>
): {
  <A>(f: (a: A, i: number) => S): (self: NonEmptyReadonlyArray<A>) => S
  <A>(self: NonEmptyReadonlyArray<A>, f: (a: A, i: number) => S): S
} =>
  dual(2, <A>(self: Iterable<A>, f: (a: A, i: number) => S) =>
    combineNonEmpty(S, Array.from(self, f))
  )

/** Combines the elements, with `middle` between each two. */
export const intercalate = <A>(
  M: Monoid<A>
): {
  (middle: A): (self: Iterable<A>) => A
  (self: Iterable<A>, middle: A): A
} => dual(2, (self: Iterable<A>, middle: A) => M.combineAll(intersperse(self, middle)))

/** `intercalate` for a non-empty array, which needs no empty value. */
export const intercalateNonEmpty = <A>(
  S: Semigroup<A>
): {
  (middle: A): (self: NonEmptyReadonlyArray<A>) => A
  (self: NonEmptyReadonlyArray<A>, middle: A): A
} => dual(2, (self: Iterable<A>, middle: A) => combineNonEmpty(S, intersperse(self, middle)))
