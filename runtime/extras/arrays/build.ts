// Tangled from content/book/extras/arrays-building.mdx (d0180a0d)
import { dual } from "../../core/function.ts"
import { fromIterable } from "../../data/array/build.ts"
import { filter } from "../../data/array/filter.ts"
import { groupBy as groupWhole } from "../../data/array/group.ts"
import type { NonEmptyArray } from "../../data/array/non-empty.ts"
import { flatMap } from "../../data/array/transform.ts"
import { EqualMap } from "../../data/equal-map.ts"
import { none, type Option, some } from "../../data/option/option.ts"
import type { Order } from "../../data/order.ts"
import { toCount, toIndex } from "../../data/position.ts"

interface Sorted<A> {
  (that: Iterable<A>): (self: Iterable<A>) => Array<A>
  (self: Iterable<A>, that: Iterable<A>): Array<A>
}

/** Merges two collections sorted by `order`. Among ties, those of `self` come first. */
export const mergeSorted = <A>(order: Order<A>): Sorted<A> =>
  dual(2, (self: Iterable<A>, that: Iterable<A>) => {
    const others = fromIterable(that)
    const merged: Array<A> = []
    let at = 0
    for (const a of self) {
      while (at < others.length && order(others[at], a) < 0) merged.push(others[at++])
      merged.push(a)
    }
    return merged.concat(others.slice(at))
  })

/** Removes from `self` one tie for each element of `that`. Both must be sorted by `order`. */
export const differenceSorted = <A>(order: Order<A>): Sorted<A> =>
  dual(2, (self: Iterable<A>, that: Iterable<A>) => {
    const others = fromIterable(that)
    let at = 0
    return filter(self, (a) => {
      while (at < others.length && order(others[at], a) < 0) at++
      if (at === others.length || order(others[at], a) > 0) return true
      at++
      return false
    })
  })

interface Projection<A, K, B> {
  readonly fKey: (a: A) => K
  readonly fValue: (a: A) => B
}

interface Numbered<A, B> extends Projection<A, number, B> {
  readonly size: number
}

/** A record of what `fValue` gives for each element, under the key that `fKey` gives. */
export const groupBy: {
  <A, B>(
    options: Projection<NoInfer<A>, string, B>
  ): (self: Iterable<A>) => Record<string, NonEmptyArray<B>>
  <A, B>(self: Iterable<A>, options: Projection<A, string, B>): Record<string, NonEmptyArray<B>>
} = dual(2, <A, B>(self: Iterable<A>, { fKey, fValue }: Projection<A, string, B>) =>
  Object.fromEntries(
    Object.entries(groupWhole(self, fKey)).map(([key, group]) => [key, group.map((a) => fValue(a))])
  )
)

/** `size` groups, numbered from 0. An element whose key is not among them is left out. */
export const groupByNum: {
  <A, B>(options: Numbered<NoInfer<A>, B>): (self: Iterable<A>) => Array<Array<B>>
  <A, B>(self: Iterable<A>, options: Numbered<A, B>): Array<Array<B>>
} = dual(2, <A, B>(self: Iterable<A>, { size, fKey, fValue }: Numbered<A, B>) => {
  const groups = Array.from({ length: toCount(size, Infinity) }, (): Array<B> => [])
  for (const a of self) {
    const at = toIndex(fKey(a), groups.length)
    if (at >= 0) groups[at].push(fValue(a))
  }
  return groups
})

/** The inner elements in order, each paired with the index of its group. */
export const ungroup = <A>(self: ReadonlyArray<ReadonlyArray<A>>): Array<[number, A]> =>
  flatMap(self, (group, i) => group.map((a): [number, A] => [i, a]))

/** Collects what `f` gives until it gives `None`. `f` is told when a seed has come up before. */
export const unfold =
  <A, B>(f: (seed: A, isCyclical: boolean) => Option<readonly [B, A]>) =>
  (seed: A): Array<B> => {
    const seen = new EqualMap<A, true>()
    const results: Array<B> = []
    for (;;) {
      const step = f(seed, !seen.set(seed, true))
      if (step._tag === "None") return results
      results.push(step.value[0])
      seed = step.value[1]
    }
  }

/** Like `unfold`, where each step gives an element, and perhaps a next seed. */
export const unfoldNonEmpty =
  <A, B>(f: (seed: A, isCyclical: boolean) => readonly [B, Option<A>]) =>
  (seed: A): NonEmptyArray<B> =>
    unfold((next: Option<A>, isCyclical) =>
      next._tag === "None" ? none() : some(f(next.value, isCyclical))
    )(some(seed)) as NonEmptyArray<B>
