// Tangled from content/book/data/array/building.mdx (144027e9)
import type { NonEmptyArray, NonEmptyReadonlyArray } from "./non-empty.ts"

export type ElementOf<S extends Iterable<any>> =
  S extends ReadonlyArray<infer A> ? A : S extends Iterable<infer A> ? A : never

/** An array of `A`, non-empty if `S` is. */
export type Like<S extends Iterable<any>, A> =
  S extends NonEmptyReadonlyArray<any> ? NonEmptyArray<A> : Array<A>

export type LikeEither<S extends Iterable<any>, T extends Iterable<any>, A> =
  S extends NonEmptyReadonlyArray<any> ? NonEmptyArray<A> : Like<T, A>

export type LikeBoth<S extends Iterable<any>, T extends Iterable<any>, A> =
  S extends NonEmptyReadonlyArray<any> ? Like<T, A> : Array<A>

/** An array of the elements of `S`, non-empty if `S` is. */
export type Rearranged<S extends Iterable<any>> = S extends unknown ? Like<S, ElementOf<S>> : never

/** Types that compute an array's element type, and whether it may be empty. */
export declare namespace ReadonlyArray {
  /** The element type of `S`. */
  type Infer<S extends Iterable<any>> = ElementOf<S>
  /** An array of `A`, non-empty if `S` is. */
  type With<S extends Iterable<any>, A> = Like<S, A>
  /** An array of `A`, non-empty if `S` or `T` is. */
  type OrNonEmpty<S extends Iterable<any>, T extends Iterable<any>, A> = LikeEither<S, T, A>
  /** An array of `A`, non-empty if `S` and `T` both are. */
  type AndNonEmpty<S extends Iterable<any>, T extends Iterable<any>, A> = LikeBoth<S, T, A>
  /** The inner elements of `T`, non-empty if `T` and all its elements are. */
  type Flatten<T extends ReadonlyArray<ReadonlyArray<any>>> =
    T extends NonEmptyReadonlyArray<NonEmptyReadonlyArray<any>>
      ? NonEmptyArray<T[number][number]>
      : Array<T[number][number]>
}
