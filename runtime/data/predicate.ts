// Tangled from content/book/data/predicate.mdx (d0296143)
import { dual } from "../core/function.ts"
import type { TupleOf, TupleOfAtLeast } from "./array/non-empty.ts"

/** A test of a value. */
export interface Predicate<in A> {
  (a: A): boolean
}

/** A test that narrows `A` to `B` when it passes. */
export interface Refinement<in A, out B extends A> {
  (a: A): a is B
}

export declare namespace Predicate {
  /** Any predicate. */
  type Any = Predicate<never>
  /** The type that `T` tests. */
  type In<T extends Any> = [T] extends [Predicate<infer A>] ? A : never
}

export declare namespace Refinement {
  /** Any refinement. */
  type Any = Refinement<any, any>
  /** The type that `T` tests. */
  type In<T extends Any> = [T] extends [Refinement<infer A, infer _B>] ? A : never
  /** The type that `T` narrows to. */
  type Out<T extends Any> = [T] extends [Refinement<infer _A, infer B>] ? B : never
}

/** Whether `input` is a string. */
export const isString = (input: unknown): input is string => typeof input === "string"

/** Whether `input` is a number, `NaN` included. */
export const isNumber = (input: unknown): input is number => typeof input === "number"

/** Whether `input` is a boolean. */
export const isBoolean = (input: unknown): input is boolean => typeof input === "boolean"

/** Whether `input` is a bigint. */
export const isBigInt = (input: unknown): input is bigint => typeof input === "bigint"

/** Whether `input` is a symbol. */
export const isSymbol = (input: unknown): input is symbol => typeof input === "symbol"

/** Whether `input` is a function. */
export const isFunction = (input: unknown): input is Function => typeof input === "function"

/** Whether an `if` would accept `input`. */
export const isTruthy = (input: unknown): boolean => !!input

/** Whether `input` is `undefined`. */
export const isUndefined = (input: unknown): input is undefined => input === undefined

/** Whether `input` is anything but `undefined`. */
export const isNotUndefined = <A>(input: A): input is Exclude<A, undefined> => input !== undefined

/** Whether `input` is `null`. */
export const isNull = (input: unknown): input is null => input === null

/** Whether `input` is anything but `null`. */
export const isNotNull = <A>(input: A): input is Exclude<A, null> => input !== null

/** Whether `input` is `null` or `undefined`. */
export const isNullable = <A>(input: A): input is Extract<A, null | undefined> =>
  input === null || input === undefined

/** Whether `input` is neither `null` nor `undefined`. */
export const isNotNullable = <A>(input: A): input is NonNullable<A> =>
  input !== null && input !== undefined

/** Whether `input` can hold properties: any object, array or function. */
export const isObject = (input: unknown): input is object =>
  typeof input === "object" ? input !== null : typeof input === "function"

/** Whether `input` is an object other than an array or a function. */
export const isRecord = (input: unknown): input is { [x: string | symbol]: unknown } =>
  typeof input === "object" && input !== null && !Array.isArray(input)

/** Whether the value is an object that has or inherits `property`. */
export const hasProperty: {
  <P extends PropertyKey>(property: P): (self: unknown) => self is { [K in P]: unknown }
  <P extends PropertyKey>(self: unknown, property: P): self is { [K in P]: unknown }
} = dual(
  2,
  (self: unknown, property: PropertyKey): self is any => isObject(self) && property in self
)

/** Whether the value is an object whose `_tag` is `tag`. */
export const isTagged: {
  <K extends string>(tag: K): (self: unknown) => self is { _tag: K }
  <K extends string>(self: unknown, tag: K): self is { _tag: K }
} = dual(
  2,
  (self: unknown, tag: string): self is any => isObject(self) && "_tag" in self && self._tag === tag
)

/** Whether `for…of` accepts `input`. Strings count. */
export const isIterable = (input: unknown): input is Iterable<unknown> =>
  isString(input) || (isObject(input) && Symbol.iterator in input)

/** Whether `input` is a Date, valid or not. */
export const isDate = (input: unknown): input is Date => input instanceof Date

/** Whether `input` is an Error. */
export const isError = (input: unknown): input is Error => input instanceof Error

/** Whether `input` is a Uint8Array. */
export const isUint8Array = (input: unknown): input is Uint8Array => input instanceof Uint8Array

/** Whether `input` has a `then` method. */
export const isPromiseLike = (input: unknown): input is PromiseLike<unknown> =>
  isObject(input) && "then" in input && isFunction(input.then)

/** Whether `input` has `then` and `catch` methods. */
export const isPromise = (input: unknown): input is Promise<unknown> =>
  isPromiseLike(input) && "catch" in input && isFunction(input.catch)

/** Whether the array has exactly `n` elements. */
export const isTupleOf: {
  <N extends number>(n: N): <T>(self: ReadonlyArray<T>) => self is TupleOf<N, T>
  <T, N extends number>(self: ReadonlyArray<T>, n: N): self is TupleOf<N, T>
} = dual(2, (self: ReadonlyArray<unknown>, n: number): self is any => self.length === n)

/** Whether the array has `n` elements or more. */
export const isTupleOfAtLeast: {
  <N extends number>(n: N): <T>(self: ReadonlyArray<T>) => self is TupleOfAtLeast<N, T>
  <T, N extends number>(self: ReadonlyArray<T>, n: N): self is TupleOfAtLeast<N, T>
} = dual(2, (self: ReadonlyArray<unknown>, n: number): self is any => self.length >= n)

/** Passes when `self` does not. */
export const not =
  <A>(self: Predicate<A>): Predicate<A> =>
  (a) =>
    !self(a)

/** Passes when either test does. */
export const or: {
  <A, C extends A>(
    that: Refinement<A, C>
  ): <B extends A>(self: Refinement<A, B>) => Refinement<A, B | C>
  <A, B extends A, C extends A>(
    self: Refinement<A, B>,
    that: Refinement<A, C>
  ): Refinement<A, B | C>
  <A>(that: Predicate<A>): (self: Predicate<A>) => Predicate<A>
  <A>(self: Predicate<A>, that: Predicate<A>): Predicate<A>
} = dual(
  2,
  <A>(self: Predicate<A>, that: Predicate<A>) =>
    (a: A) =>
      self(a) || that(a)
)

/** Passes when both tests do. */
export const and: {
  <A, C extends A>(
    that: Refinement<A, C>
  ): <B extends A>(self: Refinement<A, B>) => Refinement<A, B & C>
  <A, B extends A, C extends A>(
    self: Refinement<A, B>,
    that: Refinement<A, C>
  ): Refinement<A, B & C>
  <A>(that: Predicate<A>): (self: Predicate<A>) => Predicate<A>
  <A>(self: Predicate<A>, that: Predicate<A>): Predicate<A>
} = dual(
  2,
  <A>(self: Predicate<A>, that: Predicate<A>) =>
    (a: A) =>
      self(a) && that(a)
)

/** Passes when all the tests do, and so always if there are none. */
export const every = <A>(collection: Iterable<Predicate<A>>): Predicate<A> => {
  const tests = [...collection]
  return (a) => tests.every((test) => test(a))
}

/** Passes when one of the tests does, and so never if there are none. */
export const some = <A>(collection: Iterable<Predicate<A>>): Predicate<A> =>
  not(every(Array.from(collection, not)))

/** Tests what `f` gives for a value. */
export const mapInput: {
  <B, A>(f: (b: B) => A): (self: Predicate<A>) => Predicate<B>
  <A, B>(self: Predicate<A>, f: (b: B) => A): Predicate<B>
} = dual(
  2,
  <A, B>(self: Predicate<A>, f: (b: B) => A) =>
    (b: B) =>
      self(f(b))
)

type Before<T extends Predicate.Any> = T extends Refinement.Any ? Refinement.In<T> : Predicate.In<T>
type After<T extends Predicate.Any> = T extends Refinement.Any ? Refinement.Out<T> : Predicate.In<T>

/** Tests each listed field of an object. The result narrows if any of the tests does. */
export const struct = <R extends Record<string, Predicate.Any>>(
  fields: R
): [Extract<R[keyof R], Refinement.Any>] extends [never]
  ? Predicate<{ readonly [K in keyof R]: Predicate.In<R[K]> }>
  : Refinement<
      { readonly [K in keyof R]: Before<R[K]> },
      Extract<{ readonly [K in keyof R]: After<R[K]> }, { readonly [K in keyof R]: Before<R[K]> }>
    > =>
  every(
    Object.entries(fields).map(
      ([key, test]) =>
        (a: Record<string, never>) =>
          test(a[key]!)
    )
  ) as never
