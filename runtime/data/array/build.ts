// Tangled from content/book/data/array/building.mdx (fcf11f4d)
import { dual } from "../../core/function.ts"
import type { Either } from "../either/either.ts"
import type { Option } from "../option/option.ts"
import { toCount } from "../position.ts"
import type { Predicate, Refinement } from "../predicate.ts"
import type { NonEmptyArray } from "./non-empty.ts"

/** A new array with no elements. */
export const empty = <A = never>(): Array<A> => []

/** An array of one element. */
export const of = <A>(a: A): NonEmptyArray<A> => [a]

/** An array of the arguments, of which there must be at least one. */
export const make = <Elements extends NonEmptyArray<any>>(
  ...elements: Elements
): NonEmptyArray<Elements[number]> => elements

/** An array of `n` empty slots. */
export const allocate = <A = never>(n: number): Array<A | undefined> => Array(toCount(n, Infinity))

/** The results of `f` for the indexes below `n`, and at least for 0. */
export const makeBy: {
  <A>(f: (i: number) => A): (n: number) => NonEmptyArray<A>
  <A>(n: number, f: (i: number) => A): NonEmptyArray<A>
} = dual(2, <A>(n: number, f: (i: number) => A) => {
  const result = allocate<A>(n >= 1 ? n : 1)
  for (let i = 0; i < result.length; i++) result[i] = f(i)
  return result
})

/** The numbers from `start` up to and including `end`, in steps of one. Always holds `start`. */
export const range = (start: number, end: number): NonEmptyArray<number> =>
  makeBy(end - start + 1, (i) => start + i)

/** The value `n` times, and at least once. */
export const replicate: {
  (n: number): <A>(a: A) => NonEmptyArray<A>
  <A>(a: A, n: number): NonEmptyArray<A>
} = dual(2, <A>(a: A, n: number) => makeBy(n, () => a))

/** Collects the elements that `f` gives, passing it each next seed, until it gives `None`. */
export const unfold = <B, A>(seed: B, f: (b: B) => Option<readonly [A, B]>): Array<A> => {
  const result: Array<A> = []
  for (let step = f(seed); step._tag === "Some"; step = f(step.value[1])) result.push(step.value[0])
  return result
}

/** The elements as an array. An array is returned as it is, not copied. */
export const fromIterable = <A>(collection: Iterable<A>): Array<A> =>
  Array.isArray(collection) ? collection : Array.from(collection)

/** The value itself if it is an array, and otherwise an array that holds it. */
export const ensure = <A>(self: ReadonlyArray<A> | A): Array<A> =>
  Array.isArray(self) ? self : [self as A]

/** The record's keys and values, as pairs. */
export const fromRecord = <K extends string, A>(self: Readonly<Record<K, A>>): Array<[K, A]> =>
  Object.entries(self) as Array<[K, A]>

/** The Option's value, or no elements. */
export const fromOption = <A>(self: Option<A>): Array<A> =>
  self._tag === "Some" ? [self.value] : []

/** The value, or no elements if it is `null` or `undefined`. */
export const fromNullable = <A>(a: A): Array<NonNullable<A>> =>
  a === null || a === undefined ? [] : [a]

/** Makes `f` give no elements instead of `null` or `undefined`. */
export const liftNullable =
  <A extends Array<unknown>, B>(f: (...a: A) => B | null | undefined) =>
  (...a: A): Array<NonNullable<B>> =>
    fromNullable(f(...a))

/** Makes `f` give no elements instead of `None`. */
export const liftOption =
  <A extends Array<unknown>, B>(f: (...a: A) => Option<B>) =>
  (...a: A): Array<B> =>
    fromOption(f(...a))

/** Makes `f` give no elements instead of a `Left`. */
export const liftEither =
  <A extends Array<unknown>, E, B>(f: (...a: A) => Either<B, E>) =>
  (...a: A): Array<B> => {
    const result = f(...a)
    return result._tag === "Right" ? [result.right] : []
  }

/** A function that gives its argument if it passes the test, and otherwise no elements. */
export const liftPredicate: {
  <A, B extends A>(refinement: Refinement<A, B>): (a: A) => Array<B>
  <A>(predicate: Predicate<A>): <B extends A>(b: B) => Array<B>
} =
  <A>(predicate: Predicate<A>) =>
  <B extends A>(b: B) =>
    predicate(b) ? [b] : []
