// Tangled from content/book/data/either-chaining.mdx (039a99e6)
import { dual } from "../../core/function.ts"
import { type Bound, makeBind, makeBindTo, makeLet } from "../do-notation.ts"
import { isSome, none, type Option, some } from "../option/option.ts"
import { gather, type GenArguments, type Kind, runGenerator } from "../short-circuit.ts"
import { flatMap, map } from "./chain.ts"
import { type Either, isEither, isLeft, type Left, type Right, right } from "./either.ts"

const kind: Kind = {
  name: "Either",
  is: isEither,
  failed: isLeft,
  unwrap: (step: Right<unknown, unknown>) => step.right,
  wrap: right
}

type Errors<Steps> = Steps extends Left<infer E, any> | Right<infer E, any> ? E : never

/** All the results of a tuple, iterable or record of Eithers, in the same shape, or the first error. */
export const all = <const I extends Iterable<Either<any, any>> | Record<string, Either<any, any>>>(
  input: I
): [I] extends [ReadonlyArray<Either<any, any>>]
  ? Either<
      { -readonly [K in keyof I]: [I[K]] extends [Either<infer A, any>] ? A : never },
      Errors<I[number]>
    >
  : [I] extends [Iterable<Either<infer A, infer E>>]
    ? Either<Array<A>, E>
    : Either<
        { -readonly [K in keyof I]: [I[K]] extends [Either<infer A, any>] ? A : never },
        Errors<I[keyof I]>
      > => gather(kind, input)

/** Runs a generator in which `yield*` unwraps an Either. It stops at the first `Left`. */
export const gen = <Self, Step extends Either<any, any>, A>(
  ...args: GenArguments<Self, Step, A>
): Either<A, Errors<Step>> => runGenerator(kind, args)

/** Starts do notation: a record with no fields. */
export const Do: Either<{}> = right({})

/** Adds the result of the Either that `f` gives to the record, under `name`. */
export const bind: {
  <N extends string, A extends object, B, E2>(
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => Either<B, E2>
  ): <E>(self: Either<A, E>) => Either<Bound<A, N, B>, E | E2>
  <A extends object, E, N extends string, B, E2>(
    self: Either<A, E>,
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => Either<B, E2>
  ): Either<Bound<A, N, B>, E | E2>
} = makeBind(map, flatMap)

/** Starts do notation by putting the result in a record, under `name`. */
export const bindTo: {
  <N extends string>(name: N): <A, E>(self: Either<A, E>) => Either<{ [K in N]: A }, E>
  <A, E, N extends string>(self: Either<A, E>, name: N): Either<{ [K in N]: A }, E>
} = makeBindTo(map)

/** Adds what `f` gives to the record, under `name`. */
const let_: {
  <N extends string, A extends object, B>(
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => B
  ): <E>(self: Either<A, E>) => Either<Bound<A, N, B>, E>
  <A extends object, E, N extends string, B>(
    self: Either<A, E>,
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => B
  ): Either<Bound<A, N, B>, E>
} = makeLet(map)

export { let_ as let }

/** Combines the two results with `f`, or gives the first error. */
export const zipWith: {
  <A2, E2, A, B>(
    that: Either<A2, E2>,
    f: (right: A, right2: A2) => B
  ): <E>(self: Either<A, E>) => Either<B, E2 | E>
  <A, E, A2, E2, B>(
    self: Either<A, E>,
    that: Either<A2, E2>,
    f: (right: A, right2: A2) => B
  ): Either<B, E | E2>
} = dual(3, <A, E, A2, E2, B>(self: Either<A, E>, that: Either<A2, E2>, f: (a: A, b: A2) => B) =>
  flatMap(self, (a) => map(that, (b) => f(a, b)))
)

/** Applies the function in `self` to the result in `that`, or gives the first error. */
export const ap: {
  <A, E2>(that: Either<A, E2>): <A2, E>(self: Either<(right: A) => A2, E>) => Either<A2, E | E2>
  <A, A2, E, E2>(self: Either<(right: A) => A2, E>, that: Either<A, E2>): Either<A2, E | E2>
} = dual(2, <A, A2, E, E2>(self: Either<(right: A) => A2, E>, that: Either<A, E2>) =>
  zipWith(self, that, (f, a) => f(a))
)

/** Turns an optional Either into an Either with an optional result. */
export const transposeOption = <A = never, E = never>(
  self: Option<Either<A, E>>
): Either<Option<A>, E> => (isSome(self) ? map(self.value, some) : right(none()))

/** Checks the Option's value with `f`, if there is one. */
export const transposeMapOption: {
  <A, B, E = never>(f: (a: A) => Either<B, E>): (self: Option<A>) => Either<Option<B>, E>
  <A, B, E = never>(self: Option<A>, f: (a: A) => Either<B, E>): Either<Option<B>, E>
} = dual(2, <A, B, E>(self: Option<A>, f: (a: A) => Either<B, E>) =>
  isSome(self) ? map(f(self.value), some) : right(self)
)
