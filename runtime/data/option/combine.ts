// Tangled from content/book/data/option-chaining.mdx (fbc6fb30)
import { dual } from "../../core/function.ts"
import { type Bound, makeBind, makeBindTo, makeLet } from "../do-notation.ts"
import { gather, type GenArguments, type Kind, runGenerator } from "../short-circuit.ts"
import { flatMap, map } from "./chain.ts"
import { isNone, isOption, isSome, none, type Option, type Some, some } from "./option.ts"

const kind: Kind = {
  name: "Option",
  is: isOption,
  failed: isNone,
  unwrap: (step: Some<unknown>) => step.value,
  wrap: some
}

/** All the values of a tuple, iterable or record of Options, in the same shape, or `None`. */
export const all = <const I extends Iterable<Option<any>> | Record<string, Option<any>>>(
  input: I
): [I] extends [ReadonlyArray<Option<any>>]
  ? Option<{ -readonly [K in keyof I]: [I[K]] extends [Option<infer A>] ? A : never }>
  : [I] extends [Iterable<Option<infer A>>]
    ? Option<Array<A>>
    : Option<{ -readonly [K in keyof I]: [I[K]] extends [Option<infer A>] ? A : never }> =>
  gather(kind, input)

/** Runs a generator in which `yield*` unwraps an Option. It stops at the first `None`. */
export const gen = <Self, Step extends Option<any>, A>(
  ...args: GenArguments<Self, Step, A>
): Option<A> => runGenerator(kind, args)

/** Starts do notation: a record with no fields. */
export const Do: Option<{}> = some({})

/** Adds the value of the Option that `f` gives to the record, under `name`. */
export const bind: {
  <N extends string, A extends object, B>(
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => Option<B>
  ): (self: Option<A>) => Option<Bound<A, N, B>>
  <A extends object, N extends string, B>(
    self: Option<A>,
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => Option<B>
  ): Option<Bound<A, N, B>>
} = makeBind(map, flatMap)

/** Starts do notation by putting the value in a record, under `name`. */
export const bindTo: {
  <N extends string>(name: N): <A>(self: Option<A>) => Option<{ [K in N]: A }>
  <A, N extends string>(self: Option<A>, name: N): Option<{ [K in N]: A }>
} = makeBindTo(map)

/** Adds what `f` gives to the record, under `name`. */
const let_: {
  <N extends string, A extends object, B>(
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => B
  ): (self: Option<A>) => Option<Bound<A, N, B>>
  <A extends object, N extends string, B>(
    self: Option<A>,
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => B
  ): Option<Bound<A, N, B>>
} = makeLet(map)

export { let_ as let }

/** Combines the two values with `f`, if both are there. */
export const zipWith: {
  <B, A, C>(that: Option<B>, f: (a: A, b: B) => C): (self: Option<A>) => Option<C>
  <A, B, C>(self: Option<A>, that: Option<B>, f: (a: A, b: B) => C): Option<C>
} = dual(3, <A, B, C>(self: Option<A>, that: Option<B>, f: (a: A, b: B) => C) =>
  isSome(self) && isSome(that) ? some(f(self.value, that.value)) : none()
)

/** The first value, if both are there. */
export const zipLeft: {
  <X>(that: Option<X>): <A>(self: Option<A>) => Option<A>
  <A, X>(self: Option<A>, that: Option<X>): Option<A>
} = dual(2, <A, X>(self: Option<A>, that: Option<X>) => (isSome(that) ? self : that))

/** The second value, if both are there. */
export const zipRight: {
  <B>(that: Option<B>): <X>(self: Option<X>) => Option<B>
  <X, B>(self: Option<X>, that: Option<B>): Option<B>
} = dual(2, <X, B>(self: Option<X>, that: Option<B>) => (isSome(self) ? that : self))

/** The two values as a pair, if both are there. */
export const product = <A, B>(self: Option<A>, that: Option<B>): Option<[A, B]> =>
  zipWith(self, that, (a, b) => [a, b])

/** The value of `self` and then those of the others, if all are there. */
export const productMany = <A>(
  self: Option<A>,
  collection: Iterable<Option<A>>
): Option<[A, ...Array<A>]> =>
  flatMap(self, (first) => map(all(collection), (rest) => [first, ...rest]))

/** Applies the function in `self` to the value in `that`, if both are there. */
export const ap: {
  <A>(that: Option<A>): <B>(self: Option<(a: A) => B>) => Option<B>
  <A, B>(self: Option<(a: A) => B>, that: Option<A>): Option<B>
} = dual(2, <A, B>(self: Option<(a: A) => B>, that: Option<A>) =>
  zipWith(self, that, (f, a) => f(a))
)

/** Makes a function of two values work on two Options. */
export const lift2 = <A, B, C>(
  f: (a: A, b: B) => C
): {
  (that: Option<B>): (self: Option<A>) => Option<C>
  (self: Option<A>, that: Option<B>): Option<C>
} => dual(2, (self: Option<A>, that: Option<B>) => zipWith(self, that, f))

/** A function that combines two values with `f`, or keeps the only one there is. */
export const mergeWith =
  <A>(f: (a: A, b: A) => A) =>
  (self: Option<A>, that: Option<A>): Option<A> =>
    isNone(self) ? that : isNone(that) ? self : zipWith(self, that, f)

/** Folds the values that are there into `b`, and skips each `None`. */
export const reduceCompact: {
  <B, A>(b: B, f: (b: B, a: A) => B): (self: Iterable<Option<A>>) => B
  <A, B>(self: Iterable<Option<A>>, b: B, f: (b: B, a: A) => B): B
} = dual(3, <A, B>(self: Iterable<Option<A>>, b: B, f: (b: B, a: A) => B) => {
  for (const option of self) if (isSome(option)) b = f(b, option.value)
  return b
})
