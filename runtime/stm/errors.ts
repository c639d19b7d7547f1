// Tangled from content/book/stm/errors.mdx (a20660fe)
import { constFalse, constTrue, constVoid, dual, identity, type LazyArg } from "../core/function.ts"
import { type Either, left, right } from "../data/either/either.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { chain, fail, fold, succeed, suspend } from "./primitives.ts"
import { as, zipRight } from "./sequencing.ts"
import type { AnySTM, STM, ValueOf } from "./step.ts"
import type { ContextOf, ErrorOf } from "../core/effect-type.ts"

type Handler<Result = AnySTM> = (input: any) => Result
type Handlers<Result> = { readonly onFailure: Handler<Result>; readonly onSuccess: Handler<Result> }

/** Recovers from every expected error. Writes made before it are kept. */
export const catchAll: {
  <E, B, E1, R1>(f: (e: E) => STM<B, E1, R1>): <A, R>(self: STM<A, E, R>) => STM<B | A, E1, R1 | R>
  <A, E, R, B, E1, R1>(self: STM<A, E, R>, f: (e: E) => STM<B, E1, R1>): STM<A | B, E1, R | R1>
} = dual(2, (self: AnySTM, f: Handler) => fold(self, f, succeed))

/** Recovers from the errors for which `pf` returns a transaction. */
export const catchSome: {
  <E, A2, E2, R2>(
    pf: (error: E) => Option<STM<A2, E2, R2>>
  ): <A, R>(self: STM<A, E, R>) => STM<A2 | A, E | E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: STM<A, E, R>,
    pf: (error: E) => Option<STM<A2, E2, R2>>
  ): STM<A | A2, E | E2, R | R2>
} = dual(2, (self: AnySTM, pf: Handler<Option<AnySTM>>) =>
  catchAll(self, (error) => {
    const recovery = pf(error)
    return recovery._tag === "Some" ? recovery.value : fail(error)
  })
)

type Tagged = { _tag: string }
type Cases<E extends Tagged> = { [K in E["_tag"]]+?: (error: Extract<E, { _tag: K }>) => AnySTM }
type Results<C> = { [K in keyof C]: C[K] extends Handler<infer T> ? T : never }[keyof C]

/** Recovers from each error whose `_tag` has a handler in `cases`. */
export const catchTags: {
  <E extends Tagged, C extends Cases<E>>(
    cases: C
  ): <A, R>(
    self: STM<A, E, R>
  ) => STM<
    A | ValueOf<Results<C>>,
    Exclude<E, { _tag: keyof C }> | ErrorOf<Results<C>>,
    R | ContextOf<Results<C>>
  >
  <R, E extends Tagged, A, C extends Cases<E>>(
    self: STM<A, E, R>,
    cases: C
  ): STM<
    A | ValueOf<Results<C>>,
    Exclude<E, { _tag: keyof C }> | ErrorOf<Results<C>>,
    R | ContextOf<Results<C>>
  >
} = dual(2, (self: AnySTM, cases: Record<string, Handler | undefined>) =>
  catchAll(self, (error) =>
    ((Object.hasOwn(cases, error?._tag) && cases[error._tag]) || fail)(error)
  )
)

/** Recovers from the errors whose `_tag` is `k`. */
export const catchTag: {
  <K extends E["_tag"] & string, E extends { _tag: string }, A1, E1, R1>(
    k: K,
    f: (e: Extract<E, { _tag: K }>) => STM<A1, E1, R1>
  ): <A, R>(self: STM<A, E, R>) => STM<A1 | A, E1 | Exclude<E, { _tag: K }>, R1 | R>
  <A, E extends { _tag: string }, R, K extends E["_tag"] & string, A1, E1, R1>(
    self: STM<A, E, R>,
    k: K,
    f: (e: Extract<E, { _tag: K }>) => STM<A1, E1, R1>
  ): STM<A | A1, E1 | Exclude<E, { _tag: K }>, R | R1>
} = dual(3, (self: AnySTM, k: string, f: Handler) =>
  catchAll(self, (error) => (error?._tag === k ? f(error) : fail(error)))
)

const settle = (
  self: AnySTM,
  onFailure: Handler<unknown>,
  onSuccess: Handler<unknown>
): STM<any, never, any> =>
  fold(
    self,
    (error) => succeed(onFailure(error)),
    (value) => succeed(onSuccess(value))
  )

/** Gives what one function makes of the error, or the other of the value. */
export const match: {
  <E, A2, A, A3>(options: {
    readonly onFailure: (error: E) => A2
    readonly onSuccess: (value: A) => A3
  }): <R>(self: STM<A, E, R>) => STM<A2 | A3, never, R>
  <A, E, R, A2, A3>(
    self: STM<A, E, R>,
    options: { readonly onFailure: (error: E) => A2; readonly onSuccess: (value: A) => A3 }
  ): STM<A2 | A3, never, R>
} = dual(2, (self: AnySTM, { onFailure, onSuccess }: Handlers<unknown>) =>
  settle(self, onFailure, onSuccess)
)

/** Gives the error as a `Left`, or the value as a `Right`. */
export const either: <A, E, R>(self: STM<A, E, R>) => STM<Either<A, E>, never, R> = (self) =>
  settle(self, left, right)

/** Gives the value as a `Some`, or `None` for an error. */
export const option: <A, E, R>(self: STM<A, E, R>) => STM<Option<A>, never, R> = (self) =>
  settle(self, none, some)

/** Gives the error or the value. */
export const merge: <A, E, R>(self: STM<A, E, R>) => STM<E | A, never, R> = (self) =>
  settle(self, identity, identity)

/** Discards the error or the value. */
export const ignore: <A, E, R>(self: STM<A, E, R>) => STM<void, never, R> = (self) =>
  settle(self, constVoid, constVoid)

/** Whether `self` fails. */
export const isFailure: <A, E, R>(self: STM<A, E, R>) => STM<boolean, never, R> = (self) =>
  settle(self, constTrue, constFalse)

/** Whether `self` succeeds. */
export const isSuccess: <A, E, R>(self: STM<A, E, R>) => STM<boolean, never, R> = (self) =>
  settle(self, constFalse, constTrue)

/** Swaps the error and the value. */
export const flip: <A, E, R>(self: STM<A, E, R>) => STM<E, A, R> = (self) =>
  fold(self, succeed, fail)

/** Applies `f` to the transaction with its error and value swapped, and swaps them back. */
export const flipWith: {
  <E, A, R, E2, A2, R2>(
    f: (stm: STM<E, A, R>) => STM<E2, A2, R2>
  ): (self: STM<A, E, R>) => STM<A | A2, E | E2, R | R2>
  <A, E, R, E2, A2, R2>(
    self: STM<A, E, R>,
    f: (stm: STM<E, A, R>) => STM<E2, A2, R2>
  ): STM<A | A2, E | E2, R | R2>
} = dual(2, (self: AnySTM, f: Handler) => flip(f(flip(self))))

/** Changes the error with one function, or the value with the other. */
export const mapBoth: {
  <E, E2, A, A2>(options: {
    readonly onFailure: (error: E) => E2
    readonly onSuccess: (value: A) => A2
  }): <R>(self: STM<A, E, R>) => STM<A2, E2, R>
  <A, E, R, E2, A2>(
    self: STM<A, E, R>,
    options: { readonly onFailure: (error: E) => E2; readonly onSuccess: (value: A) => A2 }
  ): STM<A2, E2, R>
} = dual(2, (self: AnySTM, { onFailure, onSuccess }: Handlers<unknown>) =>
  fold(
    self,
    (error) => fail(onFailure(error)),
    (value) => succeed(onSuccess(value))
  )
)

/** Changes the error. */
export const mapError: {
  <E, E2>(f: (error: E) => E2): <A, R>(self: STM<A, E, R>) => STM<A, E2, R>
  <A, E, R, E2>(self: STM<A, E, R>, f: (error: E) => E2): STM<A, E2, R>
} = dual(2, (self: AnySTM, f: Handler<unknown>) => catchAll(self, (error) => fail(f(error))))

/** Runs a transaction made from the error, or one made from the value, and keeps the outcome. */
export const tapBoth: {
  <XE extends E, A2, E2, R2, XA extends A, A3, E3, R3, A, E>(options: {
    readonly onFailure: (error: XE) => STM<A2, E2, R2>
    readonly onSuccess: (value: XA) => STM<A3, E3, R3>
  }): <R>(self: STM<A, E, R>) => STM<A, E | E2 | E3, R2 | R3 | R>
  <A, E, R, XE extends E, A2, E2, R2, XA extends A, A3, E3, R3>(
    self: STM<A, E, R>,
    options: {
      readonly onFailure: (error: XE) => STM<A2, E2, R2>
      readonly onSuccess: (value: XA) => STM<A3, E3, R3>
    }
  ): STM<A, E | E2 | E3, R | R2 | R3>
} = dual(2, (self: AnySTM, { onFailure, onSuccess }: Handlers<AnySTM>) =>
  fold(
    self,
    (error) => zipRight(onFailure(error), fail(error)),
    (value) => as(onSuccess(value), value)
  )
)

/** Runs the transaction that `f` makes from the error, and keeps the error. */
export const tapError: {
  <E, X, E2, R2>(
    f: (error: NoInfer<E>) => STM<X, E2, R2>
  ): <A, R>(self: STM<A, E, R>) => STM<A, E | E2, R2 | R>
  <A, E, R, X, E2, R2>(self: STM<A, E, R>, f: (error: E) => STM<X, E2, R2>): STM<A, E | E2, R | R2>
} = dual(2, (self: AnySTM, f: Handler) => tapBoth(self, { onFailure: f, onSuccess: succeed }))

/** Runs `finalizer` after `self` succeeds or fails, as part of the same transaction. */
export const ensuring: {
  <R1, B>(finalizer: STM<B, never, R1>): <A, E, R>(self: STM<A, E, R>) => STM<A, E, R1 | R>
  <A, E, R, R1, B>(self: STM<A, E, R>, finalizer: STM<B, never, R1>): STM<A, E, R | R1>
} = dual(2, (self: AnySTM, finalizer: AnySTM) =>
  tapBoth(self, { onFailure: () => finalizer, onSuccess: () => finalizer })
)

/** Fails with the error that `evaluate` returns. */
export const failSync: <E>(evaluate: LazyArg<E>) => STM<never, E> = (evaluate) =>
  suspend(() => fail(evaluate()))

/** Calls a function that may throw. What it throws, or what `catch` makes of that, is the error. */
const try_: {
  <A, E>(options: { readonly try: LazyArg<A>; readonly catch: (u: unknown) => E }): STM<A, E>
  <A>(try_: LazyArg<A>): STM<A, unknown>
} = (
  options: LazyArg<unknown> | { readonly try: LazyArg<unknown>; readonly catch: Handler<unknown> }
) =>
  suspend((): STM<any, any> => {
    try {
      return succeed(typeof options === "function" ? options() : options.try())
    } catch (thrown) {
      return fail(typeof options === "function" ? thrown : options.catch(thrown))
    }
  })
export { try_ as try }

/** Calls a function that may throw. What it throws is the error. */
export const attempt: <A>(evaluate: LazyArg<A>) => STM<A, unknown> = try_

/** Changes the value with a function that may throw. What it throws is the error. */
export const mapAttempt: {
  <A, B>(f: (a: A) => B): <E, R>(self: STM<A, E, R>) => STM<B, unknown, R>
  <A, E, R, B>(self: STM<A, E, R>, f: (a: A) => B): STM<B, unknown, R>
} = dual(2, (self: AnySTM, f: Handler<unknown>) => chain(self, (a) => attempt(() => f(a))))
