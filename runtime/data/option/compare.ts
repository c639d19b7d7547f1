// Tangled from content/book/data/option.mdx (6fc48dc9)
import { areEqual } from "../../core/equal.ts"
import { dual } from "../../core/function.ts"
import * as Equivalence from "../equivalence.ts"
import * as Order from "../order.ts"
import type { Predicate, Refinement } from "../predicate.ts"
import { isSome, type Option } from "./option.ts"

/** Whether there is a value, and it passes the test. */
export const exists: {
  <A, B extends A>(refinement: Refinement<NoInfer<A>, B>): (self: Option<A>) => self is Option<B>
  <A>(predicate: Predicate<NoInfer<A>>): (self: Option<A>) => boolean
  <A, B extends A>(self: Option<A>, refinement: Refinement<A, B>): self is Option<B>
  <A>(self: Option<A>, predicate: Predicate<A>): boolean
} = dual(
  2,
  <A>(self: Option<A>, predicate: Predicate<A>): self is any =>
    isSome(self) && predicate(self.value)
)

/** `contains`, with your own idea of sameness. */
export const containsWith = <A>(
  isEquivalent: (self: A, that: A) => boolean
): {
  (a: A): (self: Option<A>) => boolean
  (self: Option<A>, a: A): boolean
} => dual(2, (self: Option<A>, a: A) => isSome(self) && isEquivalent(self.value, a))

/** Whether there is a value, and it equals `a` by `Equal.equals`. */
export const contains: {
  <A>(a: A): (self: Option<A>) => boolean
  <A>(self: Option<A>, a: A): boolean
} = containsWith(areEqual)

/** Holds for two `None`s, and for two equivalent values. */
export const getEquivalence = <A>(
  isEquivalent: Equivalence.Equivalence<A>
): Equivalence.Equivalence<Option<A>> =>
  Equivalence.make((self, that) =>
    isSome(self) && isSome(that) ? isEquivalent(self.value, that.value) : self._tag === that._tag
  )

/** Puts `None` first, and then the values in their own order. */
export const getOrder = <A>(order: Order.Order<A>): Order.Order<Option<A>> =>
  Order.make((self, that) =>
    isSome(self) && isSome(that)
      ? order(self.value, that.value)
      : Order.boolean(isSome(self), isSome(that))
  )
