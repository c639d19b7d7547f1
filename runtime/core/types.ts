// Tangled from content/book/core/functions.mdx (58da19e6)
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

/** `A`, in a position that takes no part in inference. */
export type NoInfer<A> = [A][A extends unknown ? 0 : never]

/** `Y` if `A` and `B` are the same type, and otherwise `N`. */
export type EqualsWith<A, B, Y, N> = Equals<A, B> extends true ? Y : N

/** Whether `A` has any of the keys `Key`. */
export type Has<A, Key extends string> = [Extract<Key, keyof A>] extends [never] ? false : true

/** The fields of both. Where they share a key, the second wins. */
export type MergeRight<Target, Source> = Simplify<
  Source & { [K in keyof Target as Exclude<K, keyof Source>]: Target[K] }
>

/** The fields of both. Where they share a key, the first wins. */
export type MergeLeft<Source, Target> = MergeRight<Target, Source>

/** `T` without `readonly` at any depth, in maps and sets too. */
export type DeepMutable<T> = T extends string | number | boolean | bigint | symbol | Function
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? Map<DeepMutable<K>, DeepMutable<V>>
    : T extends ReadonlySet<infer V>
      ? Set<DeepMutable<V>>
      : { -readonly [K in keyof T]: DeepMutable<T[K]> }

type Filled<N, T, Items extends Array<T> = []> = Items["length"] extends N
  ? Items
  : Filled<N, T, [...Items, T]>

/** A tuple of `N` elements of type `T`. */
export type TupleOf<N extends number, T> = number extends N
  ? Array<T>
  : N extends unknown
    ? `${N}` extends `-${string}`
      ? never
      : Filled<N, T>
    : never

/** An array of `T` with `N` elements or more. */
export type TupleOfAtLeast<N extends number, T> = [...TupleOf<N, T>, ...Array<T>]

/** The members of `T` that are not functions. */
export type NotFunction<T> = Exclude<T, Function>

/** A class whose instances are `T`. */
export type Ctor<T = {}> = new (...args: Array<any>) => T

/** `void` if `S` has no keys, so that an argument of this type may be left out. */
export type VoidIfEmpty<S> = keyof S extends never ? void : S

export declare namespace Covariant {
  /** The type that the marker `M` marks. */
  type Type<M> = M extends Covariant<infer A> ? A : never
}

export declare namespace Contravariant {
  /** The type that the marker `M` marks. */
  type Type<M> = M extends Contravariant<infer A> ? A : never
}

export declare namespace Invariant {
  /** The type that the marker `M` marks. */
  type Type<M> = M extends Invariant<infer A> ? A : never
}
