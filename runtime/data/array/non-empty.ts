// Tangled from content/book/data/positions.mdx (f1be2794)
/** An array with at least one element. */
export type NonEmptyArray<A> = [A, ...Array<A>]

/** A read-only array with at least one element. */
export type NonEmptyReadonlyArray<A> = readonly [A, ...Array<A>]

type Grow<N extends number, A, Built extends Array<A>> = Built["length"] extends N
  ? Built
  : Grow<N, A, [A, ...Built]>

/** A tuple of exactly `N` elements, or any array if `N` is not a known whole number. */
export type TupleOf<N extends number, A> = N extends unknown
  ? number extends N
    ? Array<A>
    : `${N}` extends `-${string}` | `${string}.${string}`
      ? Array<A>
      : Grow<N, A, []>
  : never

/** A tuple of `N` or more elements. */
export type TupleOfAtLeast<N extends number, A> = [...TupleOf<N, A>, ...Array<A>]
