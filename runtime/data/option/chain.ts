// Tangled from content/book/data/option-chaining.mdx (84497324)
import { dual, identity, type LazyArg } from "../../core/function.ts"
import { type Either, left, right } from "../either/either.ts"
import type { Predicate, Refinement } from "../predicate.ts"
import { fromNullable, getLeft, getRight } from "./convert.ts"
import { isOption, isSome, none, type Option, some } from "./option.ts"

/** Applies `f` to the value. */
export const map: {
  <A, B>(f: (a: A) => B): (self: Option<A>) => Option<B>
  <A, B>(self: Option<A>, f: (a: A) => B): Option<B>
} = dual(2, <A, B>(self: Option<A>, f: (a: A) => B) => (isSome(self) ? some(f(self.value)) : self))

/** Continues with the Option that `f` gives for the value. */
export const flatMap: {
  <A, B>(f: (a: A) => Option<B>): (self: Option<A>) => Option<B>
  <A, B>(self: Option<A>, f: (a: A) => Option<B>): Option<B>
} = dual(2, <A, B>(self: Option<A>, f: (a: A) => Option<B>) =>
  isSome(self) ? f(self.value) : self
)

/** Keeps the value if it passes the test. */
export const filter: {
  <A, B extends A>(refinement: Refinement<NoInfer<A>, B>): (self: Option<A>) => Option<B>
  <A>(predicate: Predicate<NoInfer<A>>): (self: Option<A>) => Option<A>
  <A, B extends A>(self: Option<A>, refinement: Refinement<A, B>): Option<B>
  <A>(self: Option<A>, predicate: Predicate<A>): Option<A>
} = dual(2, <A>(self: Option<A>, predicate: Predicate<A>) =>
  isSome(self) && predicate(self.value) ? self : none()
)

/** Continues with an Option or a plain value, given as it is or by a function of the value. */
export const andThen: {
  <A, B>(f: (a: A) => Option<B>): (self: Option<A>) => Option<B>
  <B>(f: Option<B>): <A>(self: Option<A>) => Option<B>
  <A, B>(f: (a: A) => B): (self: Option<A>) => Option<B>
  <B>(f: Exclude<B, Function>): <A>(self: Option<A>) => Option<B>
  <A, B>(self: Option<A>, f: (a: A) => Option<B>): Option<B>
  <A, B>(self: Option<A>, f: Option<B>): Option<B>
  <A, B>(self: Option<A>, f: (a: A) => B): Option<B>
  <A, B>(self: Option<A>, f: Exclude<B, Function>): Option<B>
} = dual(2, (self: Option<unknown>, f: unknown) => {
  if (!isSome(self)) return self
  const next = typeof f === "function" ? f(self.value) : f
  return isOption(next) ? next : some(next)
})

/** Transforms the value, or drops it. For an Option this is `flatMap`. */
export const filterMap: typeof flatMap = flatMap

/** Continues with what `f` gives, unless that is `null` or `undefined`. */
export const flatMapNullable: {
  <A, B>(f: (a: A) => B | null | undefined): (self: Option<A>) => Option<NonNullable<B>>
  <A, B>(self: Option<A>, f: (a: A) => B | null | undefined): Option<NonNullable<B>>
} = dual(2, <A, B>(self: Option<A>, f: (a: A) => B) => flatMap(self, (a) => fromNullable(f(a))))

/** Removes one level of nesting. */
export const flatten = <A>(self: Option<Option<A>>): Option<A> => flatMap(self, identity)

/** Replaces the value with `b`. */
export const as: {
  <B>(b: B): <X>(self: Option<X>) => Option<B>
  <X, B>(self: Option<X>, b: B): Option<B>
} = dual(2, <X, B>(self: Option<X>, b: B) => map(self, () => b))

/** Forgets the value, and keeps whether there was one. */
export const asVoid = <X>(self: Option<X>): Option<void> => as(self, undefined)

/** A `Some` that holds `undefined`. */
const void_: Option<void> = some(undefined)

export { void_ as void }

/** Keeps the value if `f` gives a `Some` for it. */
export const tap: {
  <A, X>(f: (a: A) => Option<X>): (self: Option<A>) => Option<A>
  <A, X>(self: Option<A>, f: (a: A) => Option<X>): Option<A>
} = dual(2, <A, X>(self: Option<A>, f: (a: A) => Option<X>) => filter(self, (a) => isSome(f(a))))

/** Joins two functions that give Options into one. */
export const composeK: {
  <B, C>(second: (b: B) => Option<C>): <A>(first: (a: A) => Option<B>) => (a: A) => Option<C>
  <A, B, C>(first: (a: A) => Option<B>, second: (b: B) => Option<C>): (a: A) => Option<C>
} = dual(
  2,
  <A, B, C>(first: (a: A) => Option<B>, second: (b: B) => Option<C>) =>
    (a: A) =>
      flatMap(first(a), second)
)

/** The error that `f` gives for the value, and its result. At most one is a `Some`. */
export const partitionMap: {
  <A, B, C>(f: (a: A) => Either<C, B>): (self: Option<A>) => [left: Option<B>, right: Option<C>]
  <A, B, C>(self: Option<A>, f: (a: A) => Either<C, B>): [left: Option<B>, right: Option<C>]
} = dual(2, <A, B, C>(self: Option<A>, f: (a: A) => Either<C, B>) => {
  const result = map(self, f)
  return [flatMap(result, getLeft), flatMap(result, getRight)]
})

/** `self` if it has a value, and otherwise the Option that `that` gives. */
export const orElse: {
  <B>(that: LazyArg<Option<B>>): <A>(self: Option<A>) => Option<B | A>
  <A, B>(self: Option<A>, that: LazyArg<Option<B>>): Option<A | B>
} = dual(2, <A, B>(self: Option<A>, that: LazyArg<Option<B>>) => (isSome(self) ? self : that()))

/** `self` if it has a value, and otherwise a `Some` of what `onNone` gives. */
export const orElseSome: {
  <B>(onNone: LazyArg<B>): <A>(self: Option<A>) => Option<B | A>
  <A, B>(self: Option<A>, onNone: LazyArg<B>): Option<A | B>
} = dual(2, <A, B>(self: Option<A>, onNone: LazyArg<B>) => (isSome(self) ? self : some(onNone())))

/** `orElse`, with the value of `self` on the left or that of the fallback on the right. */
export const orElseEither: {
  <B>(that: LazyArg<Option<B>>): <A>(self: Option<A>) => Option<Either<B, A>>
  <A, B>(self: Option<A>, that: LazyArg<Option<B>>): Option<Either<B, A>>
} = dual(2, <A, B>(self: Option<A>, that: LazyArg<Option<B>>) =>
  isSome(self) ? map(self, left) : map(that(), right)
)

/** The first Option that has a value. No more are read. */
export const firstSomeOf = <T, C extends Iterable<Option<T>> = Iterable<Option<T>>>(
  collection: C
): [C] extends [Iterable<Option<infer A>>] ? Option<A> : never => {
  for (const option of collection) if (isSome(option)) return option as never
  return none() as never
}
