// Tangled from content/book/data/either.mdx (c7d37f8d)
import { dual, type LazyArg } from "../../core/function.ts"
import * as Equivalence from "../equivalence.ts"
import type { Option } from "../option/option.ts"
import type { Predicate, Refinement } from "../predicate.ts"
import { type Either, isLeft, isRight, left, right } from "./either.ts"

export { getLeft, getRight } from "../option/convert.ts"

/** The value, or the error that `onNullable` gives if it is `null` or `undefined`. */
export const fromNullable: {
  <A, E>(onNullable: (right: A) => E): (self: A) => Either<NonNullable<A>, E>
  <A, E>(self: A, onNullable: (right: A) => E): Either<NonNullable<A>, E>
} = dual(2, <A, E>(self: A, onNullable: (right: A) => E) =>
  self === null || self === undefined ? left(onNullable(self)) : right(self)
)

/** The Option's value, or the error that `onNone` gives. */
export const fromOption: {
  <E>(onNone: () => E): <A>(self: Option<A>) => Either<A, E>
  <A, E>(self: Option<A>, onNone: () => E): Either<A, E>
} = dual(2, <A, E>(self: Option<A>, onNone: () => E) =>
  self._tag === "Some" ? right(self.value) : left(onNone())
)

/** The value if it passes the test, and otherwise the error that `orLeftWith` gives. */
export const liftPredicate: {
  <A, B extends A, E>(refinement: Refinement<A, B>, orLeftWith: (a: A) => E): (a: A) => Either<B, E>
  <B extends A, E, A = B>(predicate: Predicate<A>, orLeftWith: (a: A) => E): (a: B) => Either<B, E>
  <A, E, B extends A>(self: A, refinement: Refinement<A, B>, orLeftWith: (a: A) => E): Either<B, E>
  <B extends A, E, A = B>(self: B, predicate: Predicate<A>, orLeftWith: (a: A) => E): Either<B, E>
} = dual(3, <A, E>(self: A, predicate: Predicate<A>, orLeftWith: (a: A) => E) =>
  predicate(self) ? right(self) : left(orLeftWith(self))
)

interface Attempt<A, E> {
  readonly try: LazyArg<A>
  readonly catch: (error: unknown) => E
}

/** Calls a function now. What it throws becomes the error, through `catch` if that is given. */
const try_: {
  <A, E>(options: Attempt<A, E>): Either<A, E>
  <A>(evaluate: LazyArg<A>): Either<A, unknown>
} = <A>(attempt: LazyArg<A> | Attempt<A, unknown>) => {
  try {
    return right(typeof attempt === "function" ? attempt() : attempt.try())
  } catch (error) {
    return left(typeof attempt === "function" ? error : attempt.catch(error))
  }
}

export { try_ as try }

interface Cases<A, E, B, C> {
  readonly onLeft: (left: E) => B
  readonly onRight: (right: A) => C
}

/** Calls `onRight` with the result, or `onLeft` with the error. */
export const match: {
  <E, B, A, C = B>(options: Cases<A, E, B, C>): (self: Either<A, E>) => B | C
  <A, E, B, C = B>(self: Either<A, E>, options: Cases<A, E, B, C>): B | C
} = dual(2, <A, E, B, C>(self: Either<A, E>, { onLeft, onRight }: Cases<A, E, B, C>) =>
  isRight(self) ? onRight(self.right) : onLeft(self.left)
)

/** Whichever value the Either holds. */
export const merge = <A, E>(self: Either<A, E>): E | A => (isRight(self) ? self.right : self.left)

/** The result, or what `onLeft` gives for the error. */
export const getOrElse: {
  <E, A2>(onLeft: (left: E) => A2): <A>(self: Either<A, E>) => A2 | A
  <A, E, A2>(self: Either<A, E>, onLeft: (left: E) => A2): A | A2
} = dual(2, <A, E, A2>(self: Either<A, E>, onLeft: (left: E) => A2) =>
  isRight(self) ? self.right : onLeft(self.left)
)

/** The result, or `null`. */
export const getOrNull = <A, E>(self: Either<A, E>): A | null => (isRight(self) ? self.right : null)

/** The result, or `undefined`. */
export const getOrUndefined = <A, E>(self: Either<A, E>): A | undefined =>
  isRight(self) ? self.right : undefined

/** The result. If there is an error, throws what `onLeft` gives for it. */
export const getOrThrowWith: {
  <E>(onLeft: (left: E) => unknown): <A>(self: Either<A, E>) => A
  <A, E>(self: Either<A, E>, onLeft: (left: E) => unknown): A
} = dual(2, <A, E>(self: Either<A, E>, onLeft: (left: E) => unknown) => {
  if (isRight(self)) return self.right
  throw onLeft(self.left)
})

/** The result. Throws if there is an error. */
export const getOrThrow = <A, E>(self: Either<A, E>): A =>
  getOrThrowWith(self, () => new Error("getOrThrow called on a Left"))

/** Holds for two equivalent results, and for two equivalent errors. */
export const getEquivalence = <A, E>(sides: {
  right: Equivalence.Equivalence<A>
  left: Equivalence.Equivalence<E>
}): Equivalence.Equivalence<Either<A, E>> =>
  Equivalence.make((self, that) =>
    isRight(self)
      ? isRight(that) && sides.right(self.right, that.right)
      : isLeft(that) && sides.left(self.left, that.left)
  )
