// Tangled from content/book/core/functions.mdx (9d4ff742)
/** Marks `A` as produced: it may widen. */
export type Covariant<A> = (_: never) => A

/** Marks `A` as consumed: it may narrow. */
export type Contravariant<A> = (_: A) => void

/** Marks `A` as both produced and consumed: it must match exactly. */
export type Invariant<A> = (_: A) => A

/** Flattens an intersection into one object type, as an editor should show it. */
export type Simplify<A> = { [K in keyof A]: A[K] } extends infer B ? B : never

/** Whether `X` and `Y` are the same type, and not merely assignable to each other. */
export type Equals<X, Y> =
  (<T>() => T extends X ? 1 : 2) extends <T>() => T extends Y ? 1 : 2 ? true : false

/** Turns `A | B` into `A & B`. */
export type UnionToIntersection<T> = (T extends unknown ? (x: T) => void : never) extends (
  x: infer R
) => void
  ? R
  : never

/** `T` without its `readonly` modifiers. */
export type Mutable<T> = { -readonly [K in keyof T]: T[K] }

/** The `_tag`s of a union's members. */
export type Tags<E> = E extends { _tag: string } ? E["_tag"] : never

/** The members of `E` whose `_tag` is `K`. */
export type ExtractTag<E, K extends Tags<E>> = Extract<E, { _tag: K }>

/** The members of `E` whose `_tag` is not `K`. */
export type ExcludeTag<E, K extends Tags<E>> = Exclude<E, { _tag: K }>

/** How many effects may run at once. `"inherit"` takes the limit from the enclosing effect. */
export type Concurrency = number | "unbounded" | "inherit"

/** `T`, refusing the properties of `U` that `T` does not have. */
export type NoExcessProperties<T, U> = T & { readonly [K in Exclude<keyof U, keyof T>]: never }
