// Tangled from content/book/data/match/narrowing.mdx (9388e651)
import type { Simplify, UnionToIntersection } from "../../core/types.ts"

/** A pattern that only values of `A` fit, and that every value of `Covered` fits. */
export interface SafeRefinement<out A, out Covered = A> {
  readonly "~fits": A
  readonly "~covers": Covered
}

type AnyArray = ReadonlyArray<unknown>
type AnyFunction = (...args: any) => unknown
type Structs<A> = Exclude<Extract<A, object>, AnyArray | AnyFunction>
type KeysOf<A> = A extends unknown ? keyof A : never
type FieldOf<A, K> = A extends unknown ? (K extends keyof A ? A[K] : never) : never

type Shape<A> = unknown extends A
  ? {} | null | undefined
  : A | SafeRefinement<unknown> | ArrayShape<A> | StructShape<Structs<A>>
type ArrayShape<A> = A extends AnyArray ? { readonly [I in keyof A]?: FieldPattern<A[I]> } : never
type StructShape<A> = [A] extends [never]
  ? never
  : { readonly [K in KeysOf<A>]?: FieldPattern<FieldOf<A, K>> }
type FieldPattern<A> = Shape<A> | { test(value: A): boolean }["test"]

export type Pattern<A> = Shape<A> | ((value: A) => boolean)

type Meet<A, T> = A extends T ? A : T extends A ? T : never

/** The members of `A` that a guard for `T` may pass. An index signature stands for any struct. */
type Refine<A, T> = unknown extends T
  ? A
  : unknown extends A
    ? T
    : IsAnyStruct<T> extends true
      ? Structs<Meet<A, object>> extends infer S
        ? S extends T
          ? S
          : S & T
        : never
      : [Meet<A, T>] extends [never]
        ? [T] extends [object]
          ? Extract<A, object> & T
          : A & T
        : Meet<A, T>

type IsAnyStruct<T> = string extends keyof T ? (unknown extends T[keyof T] ? true : false) : false

export type Narrow<A, P> =
  P extends SafeRefinement<infer T, unknown>
    ? Refine<A, T>
    : P extends ((value: any) => value is infer T)
      ? Refine<A, T>
      : P extends AnyFunction
        ? A
        : P extends Whole
          ? Refine<A, P>
          : P extends object
            ? unknown extends A
              ? { -readonly [K in keyof P]: Narrow<unknown, P[K]> }
              : P extends AnyArray
                ? NarrowArray<A, P>
                : NarrowStruct<A, P>
            : Meet<unknown extends A ? unknown : A, P>

/** Objects that are compared by value, and not read as a shape. */
type Whole = Date | { pipe: unknown; toJSON: unknown }

type NeverKeys<T> = { [K in keyof T]-?: [T[K]] extends [never] ? K : never }[keyof T]
type FieldKeys<P> = P extends AnyArray ? keyof P & `${number}` : keyof P

/** `A` with the fields of `New`. A class with private members needs the intersection. */
type Update<A, New> = { [K in keyof A]: K extends keyof New ? New[K] : A[K] } extends infer B
  ? B extends A
    ? B extends New
      ? B
      : Simplify<B & New>
    : A & New
  : never

type WithFields<A, New> = [NeverKeys<New>] extends [never]
  ? A extends New
    ? A
    : Update<A, New>
  : never

type NarrowStruct<A, P> = A extends object
  ? WithFields<A, { -readonly [K in keyof P]: K extends keyof A ? Narrow<A[K], P[K]> : never }>
  : never

type NarrowArray<A, P> = A extends AnyArray
  ? number extends A["length"]
    ? { [K in FieldKeys<P>]: Narrow<A[number], P[K & keyof P]> } extends infer New
      ? [NeverKeys<New>] extends [never]
        ? A & New
        : never
      : never
    : WithFields<
        A,
        { [K in FieldKeys<P>]: K extends keyof A ? Narrow<A[K], P[K & keyof P]> : never }
      >
  : never

export type NarrowByAll<A, Ps> = Ps extends readonly [infer P, ...infer Others]
  ? NarrowByAll<Narrow<A, P>, Others>
  : A

type IsUnion<T> = [T] extends [UnionToIntersection<T>] ? false : true
type IsWide<P> = P extends PropertyKey
  ? {} extends Record<P, 0>
    ? true
    : false
  : bigint extends P
    ? true
    : false
type Uncovered<A, T> =
  IsAnyStruct<T> extends true ? (unknown extends T ? never : Exclude<A, Structs<A>>) : Exclude<A, T>

export type Rest<A, P> =
  IsUnion<P> extends true
    ? A
    : P extends SafeRefinement<unknown, infer Covered>
      ? Exclude<A, Covered>
      : P extends ((value: any) => value is infer T)
        ? Uncovered<A, T>
        : P extends AnyFunction | Whole
          ? A
          : P extends object
            ? RestOfShape<A, P>
            : IsWide<P> extends true
              ? A
              : Exclude<A, P>

type OpenKeys<A, P> = {
  [K in FieldKeys<P>]: K extends keyof A
    ? A extends { [_ in K]: unknown }
      ? [Rest<A[K], P[K & keyof P]>] extends [never]
        ? never
        : K
      : K
    : K
}[FieldKeys<P>]

type RestOfField<A, K extends keyof A, Field> = [Field] extends [never]
  ? A
  : A extends { [_ in K]: unknown }
    ? A[K] extends Field
      ? A
      : Update<A, { [_ in K]: Field }>
    : A

type RestOfShape<A, P> = A extends (P extends AnyArray ? AnyArray : object)
  ? OpenKeys<A, P> extends infer K
    ? [K] extends [never]
      ? never
      : IsUnion<K> extends true
        ? A
        : K extends keyof A & keyof P
          ? RestOfField<A, K, Rest<A[K], P[K]>>
          : A
    : never
  : A

export type RestOfAny<A, Ps extends AnyArray> = Ps extends readonly [infer P, ...infer Others]
  ? RestOfAny<Rest<A, P>, Others>
  : A

type RestOfEach<A, Ps extends AnyArray> = { [I in keyof Ps]: Rest<A, Ps[I]> }[number]

export type RestOfAll<A, Ps extends AnyArray> = A extends unknown
  ? A extends RestOfEach<A, Ps>
    ? A
    : RestOfEach<A, Ps>
  : never
