// Tangled from content/book/data/array/sets.mdx (4db5020d)
import { areEqual } from "../../core/equal.ts"
import { dual } from "../../core/function.ts"
import { EqualMap } from "../equal-map.ts"
import type { Equivalence } from "../equivalence.ts"
import { isObject } from "../predicate.ts"
import { appendAll } from "./combine.ts"
import { fromIterable } from "./build.ts"
import { filter } from "./filter.ts"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "./non-empty.ts"
import type { ElementOf, Like, LikeEither, Rearranged } from "./shape.ts"

interface Seen<A> {
  has(a: A): boolean
  /** Records `a`, and tells whether it is new. */
  add(a: A): boolean
}

const seen = <A>(known: Iterable<A>, isEquivalent: Equivalence<A>): Seen<A> => {
  if (isEquivalent === areEqual) {
    const table = new EqualMap<A, true>()
    const primitives = new Set<A>()
    const has = (a: A) => (isObject(a) ? table.has(a) : primitives.has(a))
    const add = (a: A): boolean => {
      if (isObject(a)) return table.set(a, true)
      if (primitives.has(a)) return false
      if (!Number.isNaN(a)) primitives.add(a)
      return true
    }
    for (const a of known) add(a)
    return { has, add }
  }
  const list = [...known]
  const has = (a: A) => list.some((each) => isEquivalent(a, each))
  return { has, add: (a) => !has(a) && list.push(a) > 0 }
}

/** The first of each set of equivalent elements. */
export const dedupeWith: {
  <S extends Iterable<any>>(
    isEquivalent: (self: ElementOf<S>, that: ElementOf<S>) => boolean
  ): (self: S) => Like<S, ElementOf<S>>
  <A>(self: NonEmptyReadonlyArray<A>, isEquivalent: (self: A, that: A) => boolean): NonEmptyArray<A>
  <A>(self: Iterable<A>, isEquivalent: (self: A, that: A) => boolean): Array<A>
} = dual(2, <A>(self: Iterable<A>, isEquivalent: Equivalence<A>) => {
  const { add } = seen([], isEquivalent)
  const items = fromIterable(self)
  // Not `filter`, which would take room for every duplicate too.
  const firsts: Array<A> = []
  for (let i = 0; i < items.length; i++) if (add(items[i])) firsts.push(items[i])
  return firsts
})

/** The first of each set of equal elements. */
export const dedupe = <S extends Iterable<any>>(self: S): Rearranged<S> =>
  dedupeWith(self, areEqual) as Rearranged<S>

/** The elements of both, keeping the first of each set of equivalent ones. */
export const unionWith: {
  <S extends Iterable<any>, T extends Iterable<any>>(
    that: T,
    isEquivalent: (self: ElementOf<S>, that: ElementOf<T>) => boolean
  ): (self: S) => LikeEither<S, T, ElementOf<S> | ElementOf<T>>
  <A, B>(
    self: NonEmptyReadonlyArray<A>,
    that: Iterable<B>,
    isEquivalent: (self: A, that: B) => boolean
  ): NonEmptyArray<A | B>
  <A, B>(
    self: Iterable<A>,
    that: NonEmptyReadonlyArray<B>,
    isEquivalent: (self: A, that: B) => boolean
  ): NonEmptyArray<A | B>
  <A, B>(
    self: Iterable<A>,
    that: Iterable<B>,
    isEquivalent: (self: A, that: B) => boolean
  ): Array<A | B>
} = dual(3, <A>(self: Iterable<A>, that: Iterable<A>, isEquivalent: Equivalence<A>) =>
  dedupeWith(appendAll(self, that), isEquivalent)
)

/** The elements of both, keeping the first of each set of equal ones. */
export const union: {
  <T extends Iterable<any>>(
    that: T
  ): <S extends Iterable<any>>(self: S) => LikeEither<S, T, ElementOf<S> | ElementOf<T>>
  <A, B>(self: NonEmptyReadonlyArray<A>, that: ReadonlyArray<B>): NonEmptyArray<A | B>
  <A, B>(self: ReadonlyArray<A>, that: NonEmptyReadonlyArray<B>): NonEmptyArray<A | B>
  <A, B>(self: Iterable<A>, that: Iterable<B>): Array<A | B>
} = dual(2, <A>(self: Iterable<A>, that: Iterable<A>) => unionWith(self, that, areEqual))

interface Sieve<A> {
  (that: Iterable<A>): (self: Iterable<A>) => Array<A>
  (self: Iterable<A>, that: Iterable<A>): Array<A>
}

const sieve = <A>(isEquivalent: Equivalence<A>, keepShared: boolean): Sieve<A> =>
  dual(2, (self: Iterable<A>, that: Iterable<A>) => {
    const others = seen(that, isEquivalent)
    return filter(self, (a) => others.has(a) === keepShared)
  })

/** `intersection`, with your own idea of sameness. */
export const intersectionWith = <A>(isEquivalent: (self: A, that: A) => boolean): Sieve<A> =>
  sieve(isEquivalent, true)

/** `difference`, with your own idea of sameness. */
export const differenceWith = <A>(isEquivalent: (self: A, that: A) => boolean): Sieve<A> =>
  sieve(isEquivalent, false)

/** The elements of `self` that are also in `that`. */
export const intersection: {
  <B>(that: Iterable<B>): <A>(self: Iterable<A>) => Array<A & B>
  <A, B>(self: Iterable<A>, that: Iterable<B>): Array<A & B>
} = intersectionWith<any>(areEqual)

/** The elements of `self` that are not in `that`. */
export const difference: {
  <A>(that: Iterable<A>): (self: Iterable<A>) => Array<A>
  <A>(self: Iterable<A>, that: Iterable<A>): Array<A>
} = differenceWith<any>(areEqual)

/** Drops each element that is equivalent to the last one kept. */
export const dedupeAdjacentWith: {
  <A>(isEquivalent: (self: A, that: A) => boolean): (self: Iterable<A>) => Array<A>
  <A>(self: Iterable<A>, isEquivalent: (self: A, that: A) => boolean): Array<A>
} = dual(2, <A>(self: Iterable<A>, isEquivalent: Equivalence<A>) => {
  const kept: Array<A> = []
  for (const a of self)
    if (kept.length === 0 || !isEquivalent(a, kept[kept.length - 1]!)) kept.push(a)
  return kept
})

/** Drops each element that equals the one before it. */
export const dedupeAdjacent = <A>(self: Iterable<A>): Array<A> => dedupeAdjacentWith(self, areEqual)
