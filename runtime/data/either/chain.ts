// Tangled from content/book/data/either-chaining.mdx (3bf2581d)
import { dual } from "../../core/function.ts"
import type { Predicate, Refinement } from "../predicate.ts"
import { type Either, isEither, isLeft, isRight, left, right } from "./either.ts"

/** Applies `f` to the result. */
export const map: {
  <A, A2>(f: (right: A) => A2): <E>(self: Either<A, E>) => Either<A2, E>
  <A, E, A2>(self: Either<A, E>, f: (right: A) => A2): Either<A2, E>
} = dual(2, <A, E, A2>(self: Either<A, E>, f: (right: A) => A2) =>
  isRight(self) ? right(f(self.right)) : self
)

/** Continues with the Either that `f` gives for the result. */
export const flatMap: {
  <A, A2, E2>(f: (right: A) => Either<A2, E2>): <E>(self: Either<A, E>) => Either<A2, E | E2>
  <A, E, A2, E2>(self: Either<A, E>, f: (right: A) => Either<A2, E2>): Either<A2, E | E2>
} = dual(2, <A, E>(self: Either<A, E>, f: (right: A) => unknown) =>
  isRight(self) ? f(self.right) : self
)

/** Keeps the result if it passes the test, and otherwise fails with what `orLeftWith` gives. */
export const filterOrLeft: {
  <A, B extends A, E2>(
    refinement: Refinement<NoInfer<A>, B>,
    orLeftWith: (right: NoInfer<A>) => E2
  ): <E>(self: Either<A, E>) => Either<B, E2 | E>
  <A, E2>(
    predicate: Predicate<NoInfer<A>>,
    orLeftWith: (right: NoInfer<A>) => E2
  ): <E>(self: Either<A, E>) => Either<A, E2 | E>
  <A, E, B extends A, E2>(
    self: Either<A, E>,
    refinement: Refinement<A, B>,
    orLeftWith: (right: A) => E2
  ): Either<B, E | E2>
  <A, E, E2>(
    self: Either<A, E>,
    predicate: Predicate<A>,
    orLeftWith: (right: A) => E2
  ): Either<A, E | E2>
} = dual(
  3,
  <A, E>(self: Either<A, E>, predicate: Predicate<A>, orLeftWith: (right: A) => unknown) =>
    isLeft(self) || predicate(self.right) ? self : left(orLeftWith(self.right))
)

/** Continues with an Either or a plain value, given as it is or by a function of the result. */
export const andThen: {
  <A, A2, E2>(f: (right: A) => Either<A2, E2>): <E>(self: Either<A, E>) => Either<A2, E | E2>
  <A2, E2>(f: Either<A2, E2>): <E, A>(self: Either<A, E>) => Either<A2, E | E2>
  <A, A2>(f: (right: A) => A2): <E>(self: Either<A, E>) => Either<A2, E>
  <A2>(right: Exclude<A2, Function>): <A, E>(self: Either<A, E>) => Either<A2, E>
  <A, E, A2, E2>(self: Either<A, E>, f: (right: A) => Either<A2, E2>): Either<A2, E | E2>
  <A, E, A2, E2>(self: Either<A, E>, f: Either<A2, E2>): Either<A2, E | E2>
  <A, E, A2>(self: Either<A, E>, f: (right: A) => A2): Either<A2, E>
  <A, E, A2>(self: Either<A, E>, f: Exclude<A2, Function>): Either<A2, E>
} = dual(2, (self: Either<unknown, unknown>, f: unknown) => {
  if (isLeft(self)) return self
  const next = typeof f === "function" ? f(self.right) : f
  return isEither(next) ? next : right(next)
})

/** A `Right` that holds `undefined`. */
const void_: Either<void> = right(undefined)

export { void_ as void }

/** Applies `f` to the error. */
export const mapLeft: {
  <E, E2>(f: (left: E) => E2): <A>(self: Either<A, E>) => Either<A, E2>
  <A, E, E2>(self: Either<A, E>, f: (left: E) => E2): Either<A, E2>
} = dual(2, <A, E, E2>(self: Either<A, E>, f: (left: E) => E2) =>
  isLeft(self) ? left(f(self.left)) : self
)

/** Recovers with the Either that `that` gives for the error. */
export const orElse: {
  <E, A2, E2>(that: (left: E) => Either<A2, E2>): <A>(self: Either<A, E>) => Either<A | A2, E2>
  <A, E, A2, E2>(self: Either<A, E>, that: (left: E) => Either<A2, E2>): Either<A | A2, E2>
} = dual(2, <A, E>(self: Either<A, E>, that: (left: E) => unknown) =>
  isLeft(self) ? that(self.left) : self
)

interface Sides<A, E, A2, E2> {
  readonly onLeft: (left: E) => E2
  readonly onRight: (right: A) => A2
}

/** Applies `onRight` to the result, or `onLeft` to the error. */
export const mapBoth: {
  <E, E2, A, A2>(options: Sides<A, E, A2, E2>): (self: Either<A, E>) => Either<A2, E2>
  <A, E, E2, A2>(self: Either<A, E>, options: Sides<A, E, A2, E2>): Either<A2, E2>
} = dual(2, <A, E, A2, E2>(self: Either<A, E>, { onLeft, onRight }: Sides<A, E, A2, E2>) =>
  mapLeft(map(self, onRight), onLeft)
)

/** Swaps the result and the error. */
export const flip = <A, E>(self: Either<A, E>): Either<E, A> =>
  isRight(self) ? left(self.right) : right(self.left)
