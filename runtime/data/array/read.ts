// Tangled from content/book/data/array/reading.mdx (cc7c3d76)
import { dual, type LazyArg } from "../../core/function.ts"
import { none, type Option, some } from "../option/option.ts"
import { toIndex } from "../position.ts"
import { fromIterable } from "./build.ts"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "./non-empty.ts"

/** The number of elements. */
export const length = <A>(self: ReadonlyArray<A>): number => self.length

/** The element at `index`, or `None` if there is no such position. */
export const get: {
  (index: number): <A>(self: ReadonlyArray<A>) => Option<A>
  <A>(self: ReadonlyArray<A>, index: number): Option<A>
} = dual(2, <A>(self: ReadonlyArray<A>, index: number) => {
  const at = toIndex(index, self.length)
  return at < 0 ? none() : some(self[at])
})

/** The element at `index`. Throws if there is no such position. */
export const unsafeGet: {
  (index: number): <A>(self: ReadonlyArray<A>) => A
  <A>(self: ReadonlyArray<A>, index: number): A
} = dual(2, <A>(self: ReadonlyArray<A>, index: number) => {
  const at = toIndex(index, self.length)
  if (at < 0) throw new Error(`Index ${Math.floor(index)} out of bounds`)
  return self[at]
})

/** The first element, if there is one. */
export const head = <A>(self: ReadonlyArray<A>): Option<A> => get(self, 0)

/** The last element, if there is one. */
export const last = <A>(self: ReadonlyArray<A>): Option<A> => get(self, self.length - 1)

/** All but the first element, or `None` if there are no elements. */
export const tail = <A>(self: Iterable<A>): Option<Array<A>> => {
  const items = fromIterable(self)
  return items.length > 0 ? some(items.slice(1)) : none()
}

/** All but the last element, or `None` if there are no elements. */
export const init = <A>(self: Iterable<A>): Option<Array<A>> => {
  const items = fromIterable(self)
  return items.length > 0 ? some(items.slice(0, -1)) : none()
}

/** Whether the value is an array. */
export const isArray: {
  (self: unknown): self is Array<unknown>
  <T>(self: T): self is Extract<T, ReadonlyArray<any>>
} = (self: unknown): self is any => Array.isArray(self)

/** Whether the array has no elements. */
export const isEmptyArray = <A>(self: Array<A>): self is [] => self.length === 0

/** Whether the read-only array has no elements. */
export const isEmptyReadonlyArray = <A>(self: ReadonlyArray<A>): self is readonly [] =>
  self.length === 0

/** Whether the array has an element. */
export const isNonEmptyArray = <A>(self: Array<A>): self is NonEmptyArray<A> => self.length > 0

/** Whether the read-only array has an element. */
export const isNonEmptyReadonlyArray = <A>(
  self: ReadonlyArray<A>
): self is NonEmptyReadonlyArray<A> => self.length > 0

/** The first element. */
export const headNonEmpty = <A>(self: NonEmptyReadonlyArray<A>): A => unsafeGet(self, 0)

/** The last element. */
export const lastNonEmpty = <A>(self: NonEmptyReadonlyArray<A>): A => self[self.length - 1]!

/** All but the first element. */
export const tailNonEmpty = <A>(self: NonEmptyReadonlyArray<A>): Array<A> => self.slice(1)

/** All but the last element. */
export const initNonEmpty = <A>(self: NonEmptyReadonlyArray<A>): Array<A> => self.slice(0, -1)

/** The first element, and the rest. */
export const unprepend = <A>(
  self: NonEmptyReadonlyArray<A>
): [firstElement: A, remainingElements: Array<A>] => [headNonEmpty(self), tailNonEmpty(self)]

/** All but the last element, and the last. */
export const unappend = <A>(
  self: NonEmptyReadonlyArray<A>
): [arrayWithoutLastElement: Array<A>, lastElement: A] => [initNonEmpty(self), lastNonEmpty(self)]

interface Cases<Parts extends Array<unknown>, B, C> {
  readonly onEmpty: LazyArg<B>
  readonly onNonEmpty: (...parts: Parts) => C
}

const matchBy = (parts: (self: NonEmptyReadonlyArray<unknown>) => Array<unknown>): any =>
  dual(2, (self: ReadonlyArray<unknown>, cases: Cases<Array<unknown>, unknown, unknown>) =>
    isNonEmptyReadonlyArray(self) ? cases.onNonEmpty(...parts(self)) : cases.onEmpty()
  )

/** Calls `onEmpty`, or `onNonEmpty` with the array. */
export const match: {
  <B, A, C = B>(
    options: Cases<[self: NonEmptyReadonlyArray<A>], B, C>
  ): (self: ReadonlyArray<A>) => B | C
  <A, B, C = B>(
    self: ReadonlyArray<A>,
    options: Cases<[self: NonEmptyReadonlyArray<A>], B, C>
  ): B | C
} = matchBy((self) => [self])

/** Calls `onEmpty`, or `onNonEmpty` with the first element and the rest. */
export const matchLeft: {
  <B, A, C = B>(options: Cases<[head: A, tail: Array<A>], B, C>): (self: ReadonlyArray<A>) => B | C
  <A, B, C = B>(self: ReadonlyArray<A>, options: Cases<[head: A, tail: Array<A>], B, C>): B | C
} = matchBy(unprepend)

/** Calls `onEmpty`, or `onNonEmpty` with all but the last element, and the last. */
export const matchRight: {
  <B, A, C = B>(options: Cases<[init: Array<A>, last: A], B, C>): (self: ReadonlyArray<A>) => B | C
  <A, B, C = B>(self: ReadonlyArray<A>, options: Cases<[init: Array<A>, last: A], B, C>): B | C
} = matchBy(unappend)
