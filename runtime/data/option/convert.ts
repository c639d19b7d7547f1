// Tangled from content/book/data/option.mdx (b1a19199)
import { dual, type LazyArg } from "../../core/function.ts"
import type { Either } from "../either/either.ts"
import type { Predicate, Refinement } from "../predicate.ts"
import { isSome, none, type Option, some } from "./option.ts"

/** `None` for `null` and `undefined`, and `Some` for any other value. */
export const fromNullable = <A>(value: A): Option<NonNullable<A>> =>
  value === null || value === undefined ? none() : some(value)

/** The first element, if there is one. No more are read. */
export const fromIterable = <A>(collection: Iterable<A>): Option<A> => {
  for (const a of collection) return some(a)
  return none()
}

/** The Either's result, if it has one. */
export const getRight = <R, L>(self: Either<R, L>): Option<R> =>
  self._tag === "Right" ? some(self.right) : none()

/** The Either's error, if it has one. */
export const getLeft = <R, L>(self: Either<R, L>): Option<L> =>
  self._tag === "Left" ? some(self.left) : none()

/** Makes `f` give `None` instead of `null` or `undefined`. */
export const liftNullable =
  <A extends ReadonlyArray<unknown>, B>(f: (...a: A) => B | null | undefined) =>
  (...a: A): Option<NonNullable<B>> =>
    fromNullable(f(...a))

/** Makes `f` give `None` instead of throwing. The error is dropped. */
export const liftThrowable =
  <A extends ReadonlyArray<unknown>, B>(f: (...a: A) => B) =>
  (...a: A): Option<B> => {
    try {
      return some(f(...a))
    } catch {
      return none()
    }
  }

/** The value if it passes the test, and otherwise `None`. */
export const liftPredicate: {
  <A, B extends A>(refinement: Refinement<A, B>): (a: A) => Option<B>
  <B extends A, A = B>(predicate: Predicate<A>): (b: B) => Option<B>
  <A, B extends A>(self: A, refinement: Refinement<A, B>): Option<B>
  <B extends A, A = B>(self: B, predicate: Predicate<A>): Option<B>
} = dual(2, <A>(self: A, predicate: Predicate<A>) => (predicate(self) ? some(self) : none()))

interface Cases<A, B, C> {
  readonly onNone: LazyArg<B>
  readonly onSome: (a: A) => C
}

/** Calls `onSome` with the value, or `onNone`. */
export const match: {
  <B, A, C = B>(options: Cases<A, B, C>): (self: Option<A>) => B | C
  <A, B, C = B>(self: Option<A>, options: Cases<A, B, C>): B | C
} = dual(2, <A, B, C>(self: Option<A>, { onNone, onSome }: Cases<A, B, C>) =>
  isSome(self) ? onSome(self.value) : onNone()
)

/** The value, or what `onNone` gives. */
export const getOrElse: {
  <B>(onNone: LazyArg<B>): <A>(self: Option<A>) => B | A
  <A, B>(self: Option<A>, onNone: LazyArg<B>): A | B
} = dual(2, <A, B>(self: Option<A>, onNone: LazyArg<B>) => (isSome(self) ? self.value : onNone()))

/** The value, or `null`. */
export const getOrNull = <A>(self: Option<A>): A | null => (isSome(self) ? self.value : null)

/** The value, or `undefined`. */
export const getOrUndefined = <A>(self: Option<A>): A | undefined =>
  isSome(self) ? self.value : undefined

/** The value. If there is none, throws what `onNone` gives. */
export const getOrThrowWith: {
  (onNone: () => unknown): <A>(self: Option<A>) => A
  <A>(self: Option<A>, onNone: () => unknown): A
} = dual(2, <A>(self: Option<A>, onNone: () => unknown) => {
  if (isSome(self)) return self.value
  throw onNone()
})

/** The value. Throws if there is none. */
export const getOrThrow = <A>(self: Option<A>): A =>
  getOrThrowWith(self, () => new Error("getOrThrow called on a None"))

/** An array of the value, or an empty one. */
export const toArray = <A>(self: Option<A>): Array<A> => (isSome(self) ? [self.value] : [])

/** A guard that passes when `f` gives a `Some`. */
export const toRefinement =
  <A, B extends A>(f: (a: A) => Option<B>) =>
  (a: A): a is B =>
    isSome(f(a))
