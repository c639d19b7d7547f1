// Tangled from content/book/data/array/filtering.mdx (568883a9)
import { dual, identity } from "../../core/function.ts"
import * as Equivalence from "../equivalence.ts"
import * as Order from "../order.ts"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "./non-empty.ts"
import type { ElementOf, Like, Rearranged } from "./shape.ts"

/** A copy sorted by the key that `f` gives, which is computed once for each element. */
export const sortWith: {
  <S extends Iterable<any>, B>(
    f: (a: ElementOf<S>) => B,
    order: Order.Order<B>
  ): (self: S) => Like<S, ElementOf<S>>
  <A, B>(self: NonEmptyReadonlyArray<A>, f: (a: A) => B, order: Order.Order<B>): NonEmptyArray<A>
  <A, B>(self: Iterable<A>, f: (a: A) => B, order: Order.Order<B>): Array<A>
} = dual(3, <A, B>(self: Iterable<A>, f: (a: A) => B, order: Order.Order<B>) => {
  const items = [...self]
  const keys = items.map((a) => f(a))
  const indexes = items.map((_, i) => i).sort((i, j) => order(keys[i]!, keys[j]!))
  return indexes.map((i) => items[i])
})

/** A sorted copy. Ties keep their order. */
export const sort: {
  <B>(order: Order.Order<B>): <A extends B, S extends Iterable<A>>(self: S) => Like<S, ElementOf<S>>
  <A extends B, B>(self: NonEmptyReadonlyArray<A>, order: Order.Order<B>): NonEmptyArray<A>
  <A extends B, B>(self: Iterable<A>, order: Order.Order<B>): Array<A>
} = dual(2, (self: Iterable<unknown>, order: Order.Order<unknown>) => {
  const items = [...self]
  return items.includes(undefined) ? sortWith(items, identity, order) : items.sort(order)
})

/** A function that sorts by the first Order, and breaks ties with the next. */
export const sortBy = <S extends Iterable<any>>(
  ...orders: ReadonlyArray<Order.Order<ElementOf<S>>>
): ((self: S) => Rearranged<S>) => sort(Order.combineAll(orders)) as never

interface Extreme {
  <A>(order: Order.Order<A>): (self: NonEmptyReadonlyArray<A>) => A
  <A>(self: NonEmptyReadonlyArray<A>, order: Order.Order<A>): A
}

/** The least element, and the first of several. */
export const min: Extreme = dual(2, <A>(self: ReadonlyArray<A>, order: Order.Order<A>) =>
  self.reduce(Order.min(order))
)

/** The greatest element, and the first of several. */
export const max: Extreme = dual(2, <A>(self: ReadonlyArray<A>, order: Order.Order<A>) =>
  self.reduce(Order.max(order))
)

/** Compares arrays element by element. A prefix comes before the longer array. */
export const getOrder: <A>(order: Order.Order<A>) => Order.Order<ReadonlyArray<A>> = Order.array

/** Holds for arrays of one length whose elements are equivalent in order. */
export const getEquivalence: <A>(
  isEquivalent: Equivalence.Equivalence<A>
) => Equivalence.Equivalence<ReadonlyArray<A>> = Equivalence.array
