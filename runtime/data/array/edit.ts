// Tangled from content/book/data/array/editing.mdx (9e14f324)
import { dual } from "../../core/function.ts"
import { none, type Option, some } from "../option/option.ts"
import { toCount, toIndex } from "../position.ts"
import { allocate, fromIterable } from "./build.ts"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "./non-empty.ts"
import type { ElementOf, Like, Rearranged } from "./shape.ts"

type Items = Array<unknown>
type Change = (a: any) => unknown

/** Changes an element of `items` in place, and tells whether there was one. */
const changeAt = (items: Items, index: number, f: Change): boolean => {
  const at = toIndex(index, items.length)
  if (at >= 0) items[at] = f(items[at])
  return at >= 0
}

const removeAt = (items: Items, index: number): boolean => {
  const at = toIndex(index, items.length)
  if (at >= 0) items.splice(at, 1)
  return at >= 0
}

const edited = (self: Iterable<unknown>, edit: (items: Items) => boolean): Items => {
  const items = [...self]
  edit(items)
  return items
}

const editedOption = (self: Iterable<unknown>, edit: (items: Items) => boolean): Option<Items> => {
  const items = [...self]
  return edit(items) ? some(items) : none()
}

/** A copy with `f` applied to the element at `i`, if there is one. */
export const modify: {
  <A, B, S extends Iterable<A> = Iterable<A>>(
    i: number,
    f: (a: ElementOf<S>) => B
  ): (self: S) => Like<S, ElementOf<S> | B>
  <A, B, S extends Iterable<A> = Iterable<A>>(
    self: S,
    i: number,
    f: (a: ElementOf<S>) => B
  ): Like<S, ElementOf<S> | B>
} = dual(3, (self: Items, i: number, f: Change) => edited(self, (items) => changeAt(items, i, f)))

/** A copy with `f` applied to the element at `i`, or `None` if there is no such element. */
export const modifyOption: {
  <A, B, S extends Iterable<A> = Iterable<A>>(
    i: number,
    f: (a: ElementOf<S>) => B
  ): (self: S) => Option<Like<S, ElementOf<S> | B>>
  <A, B, S extends Iterable<A> = Iterable<A>>(
    self: S,
    i: number,
    f: (a: ElementOf<S>) => B
  ): Option<Like<S, ElementOf<S> | B>>
} = dual(3, (self: Items, i: number, f: Change) =>
  editedOption(self, (items) => changeAt(items, i, f))
)

/** A copy with `b` in place of the element at `i`, if there is one. */
export const replace: {
  <B>(
    i: number,
    b: B
  ): <A, S extends Iterable<A> = Iterable<A>>(self: S) => Like<S, ElementOf<S> | B>
  <A, B, S extends Iterable<A> = Iterable<A>>(self: S, i: number, b: B): Like<S, ElementOf<S> | B>
} = dual(3, (self: Items, i: number, b: unknown) => modify(self, i, () => b))

/** A copy with `b` in place of the element at `i`, or `None` if there is no such element. */
export const replaceOption: {
  <B>(
    i: number,
    b: B
  ): <A, S extends Iterable<A> = Iterable<A>>(self: S) => Option<Like<S, ElementOf<S> | B>>
  <A, B, S extends Iterable<A> = Iterable<A>>(
    self: S,
    i: number,
    b: B
  ): Option<Like<S, ElementOf<S> | B>>
} = dual(3, (self: Items, i: number, b: unknown) => modifyOption(self, i, () => b))

/** A copy without the element at `i`, if there is one. */
export const remove: {
  (i: number): <A>(self: Iterable<A>) => Array<A>
  <A>(self: Iterable<A>, i: number): Array<A>
} = dual(2, (self: Items, i: number) => edited(self, (items) => removeAt(items, i)))

/** A copy without the element at `i`, or `None` if there is no such element. */
export const removeOption: {
  (i: number): <A>(self: Iterable<A>) => Option<Array<A>>
  <A>(self: Iterable<A>, i: number): Option<Array<A>>
} = dual(2, (self: Items, i: number) => editedOption(self, (items) => removeAt(items, i)))

/** A copy with `b` inserted at `i`, which may be the length. Any further position gives `None`. */
export const insertAt: {
  <B>(i: number, b: B): <A>(self: Iterable<A>) => Option<NonEmptyArray<A | B>>
  <A, B>(self: Iterable<A>, i: number, b: B): Option<NonEmptyArray<A | B>>
} = dual(3, (self: Items, i: number, b: unknown) =>
  editedOption(self, (items) => {
    const at = toIndex(i, items.length + 1)
    if (at >= 0) items.splice(at, 0, b)
    return at >= 0
  })
)

interface ModifyEnd {
  <A, B>(f: (a: A) => B): (self: NonEmptyReadonlyArray<A>) => NonEmptyArray<A | B>
  <A, B>(self: NonEmptyReadonlyArray<A>, f: (a: A) => B): NonEmptyArray<A | B>
}

interface SetEnd {
  <B>(b: B): <A>(self: NonEmptyReadonlyArray<A>) => NonEmptyArray<A | B>
  <A, B>(self: NonEmptyReadonlyArray<A>, b: B): NonEmptyArray<A | B>
}

/** A copy with `f` applied to the first element. */
export const modifyNonEmptyHead: ModifyEnd = dual(2, (self: Items, f: Change) => modify(self, 0, f))

/** A copy with `f` applied to the last element. */
export const modifyNonEmptyLast: ModifyEnd = dual(2, (self: Items, f: Change) =>
  modify(self, self.length - 1, f)
)

/** A copy with `b` as its first element. */
export const setNonEmptyHead: SetEnd = dual(2, (self: Items, b: unknown) => replace(self, 0, b))

/** A copy with `b` as its last element. */
export const setNonEmptyLast: SetEnd = dual(2, (self: Items, b: unknown) =>
  replace(self, self.length - 1, b)
)

/** A shallow copy. */
export const copy: {
  <A>(self: NonEmptyReadonlyArray<A>): NonEmptyArray<A>
  <A>(self: ReadonlyArray<A>): Array<A>
} = (self: ReadonlyArray<unknown>): any => self.slice()

/** The elements from last to first. */
export const reverse = <S extends Iterable<any>>(self: S): Rearranged<S> =>
  [...self].reverse() as Rearranged<S>

/** Moves elements `n` places towards the end, wrapping round. `NaN` and infinities move nothing. */
export const rotate: {
  (n: number): <S extends Iterable<any>>(self: S) => Like<S, ElementOf<S>>
  <A>(self: NonEmptyReadonlyArray<A>, n: number): NonEmptyArray<A>
  <A>(self: Iterable<A>, n: number): Array<A>
} = dual(2, <A>(self: Iterable<A>, n: number) => {
  const items = fromIterable(self)
  const cut = -(Math.round(n) % items.length) || 0
  return items.slice(cut).concat(items.slice(0, cut))
})

/** The elements with `middle` between each two. */
export const intersperse: {
  <B>(middle: B): <S extends Iterable<any>>(self: S) => Like<S, ElementOf<S> | B>
  <A, B>(self: NonEmptyReadonlyArray<A>, middle: B): NonEmptyArray<A | B>
  <A, B>(self: Iterable<A>, middle: B): Array<A | B>
} = dual(2, (self: Items, middle: unknown) => {
  const result: Items = []
  for (const a of self) result.push(a, middle)
  result.pop()
  return result
})

/** Exactly `n` elements: the array cut short, or continued with `fill`. */
export const pad: {
  <A, T>(n: number, fill: T): (self: Array<A>) => Array<A | T>
  <A, T>(self: Array<A>, n: number, fill: T): Array<A | T>
} = dual(3, (self: Items, n: number, fill: unknown) =>
  self.slice(0, toCount(n, self.length)).concat(allocate<unknown>(n - self.length).fill(fill))
)
