// Tangled from content/book/extras/arrays.mdx (0328a9a9)
import { dual } from "../../core/function.ts"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "../../data/array/non-empty.ts"
import { get } from "../../data/array/read.ts"
import type { ElementOf, Like } from "../../data/array/shape.ts"
import { splitAt } from "../../data/array/slice.ts"
import { none, type Option, some } from "../../data/option/option.ts"
import { toCount, toIndex } from "../../data/position.ts"

export { drop as takeRightBut, dropRight as takeBut } from "../../data/array/slice.ts"

/** The element `index` places before the last, or `None` if there is no such position. */
export const getFromEnd: {
  (index: number): <A>(self: ReadonlyArray<A>) => Option<A>
  <A>(self: ReadonlyArray<A>, index: number): Option<A>
} = dual(2, <A>(self: ReadonlyArray<A>, index: number) => {
  const at = toIndex(index, self.length)
  return at < 0 ? none() : some(self[self.length - 1 - at])
})

/** The elements before the last `n`, and the last `n`. */
export const splitAtFromRight: {
  (n: number): <A>(self: ReadonlyArray<A>) => [before: Array<A>, last: Array<A>]
  <A>(self: ReadonlyArray<A>, n: number): [before: Array<A>, last: Array<A>]
} = dual(2, <A>(self: ReadonlyArray<A>, n: number) =>
  splitAt(self, self.length - toCount(n, self.length))
)

/** Like `splitAtFromRight`, with at least one element in the second part. */
export const splitNonEmptyAtFromRight: {
  (n: number): <A>(self: NonEmptyReadonlyArray<A>) => [before: Array<A>, last: NonEmptyArray<A>]
  <A>(self: NonEmptyReadonlyArray<A>, n: number): [before: Array<A>, last: NonEmptyArray<A>]
} = dual(2, <A>(self: ReadonlyArray<A>, n: number) => splitAtFromRight(self, n >= 1 ? n : 1))

/** A function that gives the element at an index, or `None` if there is no such position. */
export const getter =
  <A>(self: ReadonlyArray<A>) =>
  (index: number): Option<A> =>
    get(self, index)

/** The element at `index`, unchecked: a bad index gives `undefined`, whatever the type says. */
export const unsafeGet: {
  (index: number): <A>(self: ReadonlyArray<A>) => A
  <A>(self: ReadonlyArray<A>, index: number): A
} = dual(2, <A>(self: ReadonlyArray<A>, index: number) => self[index])

/** A function that gives the element at an index, unchecked. */
export const unsafeGetter =
  <A>(self: ReadonlyArray<A>) =>
  (index: number): A =>
    self[index]

interface Modify {
  <S extends ReadonlyArray<any>, B>(
    f: (a: ElementOf<S>, i: number) => B
  ): (self: S) => Like<S, ElementOf<S> | B>
  <S extends ReadonlyArray<any>, B>(
    self: S,
    f: (a: ElementOf<S>, i: number) => B
  ): Like<S, ElementOf<S> | B>
}

const modifyWhere = (applies: (i: number, last: number) => boolean): Modify =>
  dual(2, (self: ReadonlyArray<unknown>, f: (a: unknown, i: number) => unknown) =>
    self.map((a, i) => (applies(i, self.length - 1) ? f(a, i) : a))
  )

/** A copy with `f` applied to the first element, if there is one. */
export const modifyHead: Modify = modifyWhere((i) => i === 0)

/** A copy with `f` applied to every element but the first. */
export const modifyTail: Modify = modifyWhere((i) => i > 0)

/** A copy with `f` applied to every element but the last. */
export const modifyInit: Modify = modifyWhere((i, last) => i < last)

/** A copy with `f` applied to the last element, if there is one. */
export const modifyLast: Modify = modifyWhere((i, last) => i === last)
