// Tangled from content/book/v4/result.mdx (512548a8)
import type { ErrorOf } from "../../core/effect-type.ts"
import { dual, type LazyArg } from "../../core/function.ts"
import { try as tryEither } from "../../data/either/convert.ts"
import { type Either, left, right } from "../../data/either/either.ts"
import type { Option } from "../../data/option/option.ts"
import { gather, type Kind, runGenerator } from "../../data/short-circuit.ts"
import { fail, isFailure, isResult, type Result, succeed, type Success } from "./result.ts"

const kind: Kind = {
  name: "Result",
  is: isResult,
  failed: isFailure,
  unwrap: (step: Success<unknown, unknown>) => step.success,
  wrap: succeed
}

type Any = Result<any, any>
type Values<I> = {
  -readonly [K in keyof I]: [I[K]] extends [Result<infer A, any>] ? A : never
} & {}

/** Turns a tuple, iterable or record of results into one of values, or gives the first failure. */
export const all = <const I extends Iterable<Any> | Record<string, Any>>(
  input: I
): [I] extends [ReadonlyArray<Any>]
  ? Result<Values<I>, ErrorOf<I[number]>>
  : [I] extends [Iterable<Result<infer A, infer E>>]
    ? Result<Array<A>, E>
    : Result<Values<I>, ErrorOf<I[keyof I]>> => gather(kind, input)

/** Runs a generator that yields results, and stops at the first failure. */
export const gen = <Self, Step extends Any, A>(
  ...args:
    | [self: Self, body: (this: Self) => Generator<Step, A, never>]
    | [body: () => Generator<Step, A, never>]
): Result<A, ErrorOf<Step>> => runGenerator(kind, args)

/** The result with the same content as an Effect 3 `Either`. */
export const fromEither = <A, E>(self: Either<A, E>): Result<A, E> =>
  self._tag === "Right" ? succeed(self.right) : fail(self.left)

/** The Effect 3 `Either` with the same content. */
export const toEither = <A, E>(self: Result<A, E>): Either<A, E> =>
  self._tag === "Success" ? right(self.success) : left(self.failure)

/** The option's value, or the error from `onNone`. */
export const fromOption: {
  <E>(onNone: LazyArg<E>): <A>(self: Option<A>) => Result<A, E>
  <A, E>(self: Option<A>, onNone: LazyArg<E>): Result<A, E>
} = dual(2, <A, E>(self: Option<A>, onNone: LazyArg<E>) =>
  self._tag === "Some" ? succeed(self.value) : fail(onNone())
)

/** Calls a function now, and turns what it throws into a failure. */
const attempt: {
  <A, E>(options: { readonly try: LazyArg<A>; readonly catch: (error: unknown) => E }): Result<A, E>
  <A>(evaluate: LazyArg<A>): Result<A, unknown>
} = (how: any): Any => fromEither(tryEither(how))
export { attempt as try }
