// Tangled from content/book/data/array/slicing.mdx (39bfd6f7)
import { areEqual } from "../../core/equal.ts"
import { dual } from "../../core/function.ts"
import { toCount } from "../position.ts"
import { setOwn } from "../record/own.ts"
import type { ReadonlyRecord } from "../record/record-type.ts"
import { fromIterable } from "./build.ts"
import type { NonEmptyArray, NonEmptyReadonlyArray, TupleOf } from "./non-empty.ts"
import type { ElementOf, Like } from "./shape.ts"

/** Consecutive pieces of `n` elements, and at least one. The last piece may be shorter. */
export const chunksOf: {
  (n: number): <S extends Iterable<any>>(self: S) => Like<S, NonEmptyArray<ElementOf<S>>>
  <A>(self: NonEmptyReadonlyArray<A>, n: number): NonEmptyArray<NonEmptyArray<A>>
  <A>(self: Iterable<A>, n: number): Array<NonEmptyArray<A>>
} = dual(2, <A>(self: Iterable<A>, n: number) => {
  const items = fromIterable(self)
  const size = toCount(n, items.length) || 1
  const result: Array<Array<A>> = []
  for (let i = 0; i < items.length; i += size) result.push(items.slice(i, i + size))
  return result
})

/** At most `n` consecutive pieces of one size. The last piece may be shorter. */
export const split: {
  (n: number): <A>(self: Iterable<A>) => Array<Array<A>>
  <A>(self: Iterable<A>, n: number): Array<Array<A>>
} = dual(2, <A>(self: Iterable<A>, n: number) => {
  const items = fromIterable(self)
  return chunksOf(items, Math.ceil(items.length / (toCount(n, items.length) || 1)))
})

/** Every run of exactly `n` neighbours. There are none of size zero. */
export const window: {
  <N extends number = number>(n: N): <A>(self: Iterable<A>) => Array<TupleOf<N, A>>
  <A, N extends number = number>(self: Iterable<A>, n: N): Array<TupleOf<N, A>>
} = dual(2, <A>(self: Iterable<A>, n: number) => {
  const items = fromIterable(self)
  const size = toCount(n, Infinity)
  const result: Array<Array<A>> = []
  for (let i = 0; size > 0 && i + size <= items.length; i++) result.push(items.slice(i, i + size))
  return result
})

/** Collects the results of `f`, which takes what is left and gives a result and a remainder. */
export const chop: {
  <S extends Iterable<any>, B>(
    f: (as: NonEmptyReadonlyArray<ElementOf<S>>) => readonly [B, ReadonlyArray<ElementOf<S>>]
  ): (self: S) => Like<S, B>
  <A, B>(
    self: NonEmptyReadonlyArray<A>,
    f: (as: NonEmptyReadonlyArray<A>) => readonly [B, ReadonlyArray<A>]
  ): NonEmptyArray<B>
  <A, B>(
    self: Iterable<A>,
    f: (as: NonEmptyReadonlyArray<A>) => readonly [B, ReadonlyArray<A>]
  ): Array<B>
} = dual(
  2,
  <A, B>(self: Iterable<A>, f: (as: ReadonlyArray<A>) => readonly [B, ReadonlyArray<A>]) => {
    const result: Array<B> = []
    for (let rest: ReadonlyArray<A> = fromIterable(self); rest.length > 0;) {
      const step = f(rest)
      result.push(step[0])
      rest = step[1]
    }
    return result
  }
)

/** Runs of neighbours that are equivalent to the first of their run. */
export const groupWith: {
  <A>(
    isEquivalent: (self: A, that: A) => boolean
  ): (self: NonEmptyReadonlyArray<A>) => NonEmptyArray<NonEmptyArray<A>>
  <A>(
    self: NonEmptyReadonlyArray<A>,
    isEquivalent: (self: A, that: A) => boolean
  ): NonEmptyArray<NonEmptyArray<A>>
} = dual(2, <A>(self: ReadonlyArray<A>, isEquivalent: (self: A, that: A) => boolean) => {
  const runs: Array<NonEmptyArray<A>> = []
  let run: NonEmptyArray<A> | undefined
  for (const a of self) {
    if (run !== undefined && isEquivalent(a, run[0])) run.push(a)
    else runs.push((run = [a]))
  }
  return runs
})

/** Runs of equal neighbours, by `Equal.equals`. */
export const group = <A>(self: NonEmptyReadonlyArray<A>): NonEmptyArray<NonEmptyArray<A>> =>
  groupWith(self, areEqual)

/** A record of the elements under the key that `f` gives each, in their original order. */
export const groupBy: {
  <A, K extends string | symbol>(
    f: (a: A) => K
  ): (self: Iterable<A>) => Record<ReadonlyRecord.NonLiteralKey<K>, NonEmptyArray<A>>
  <A, K extends string | symbol>(
    self: Iterable<A>,
    f: (a: A) => K
  ): Record<ReadonlyRecord.NonLiteralKey<K>, NonEmptyArray<A>>
} = dual(2, <A>(self: Iterable<A>, f: (a: A) => string | symbol) => {
  const groups: Record<string | symbol, Array<A>> = {}
  for (const a of self) {
    const key = f(a)
    if (Object.hasOwn(groups, key)) groups[key]!.push(a)
    else setOwn(groups, key, [a])
  }
  return groups
})
