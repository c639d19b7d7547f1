// Tangled from content/book/stm/fallbacks.mdx (c216d1f7)
import { IllegalArgumentException, RuntimeException } from "../core/errors.ts"
import { dual, identity, type LazyArg } from "../core/function.ts"
import { type Either, left, right } from "../data/either/either.ts"
import { none as nothing, type Option, some as something } from "../data/option/option.ts"
import { catchAll, failSync, mapError } from "./errors.ts"
import {
  chain,
  change,
  die,
  fail,
  fold,
  orElse,
  succeed,
  suspend,
  sync,
  unit
} from "./primitives.ts"
import type { AnySTM, STM } from "./step.ts"

/** Like `orElse`, but gives the first value as a `Left` and the second as a `Right`. */
export const orElseEither: {
  <A2, E2, R2>(
    that: LazyArg<STM<A2, E2, R2>>
  ): <A, E, R>(self: STM<A, E, R>) => STM<Either<A2, A>, E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: STM<A, E, R>,
    that: LazyArg<STM<A2, E2, R2>>
  ): STM<Either<A2, A>, E2, R | R2>
} = dual(2, (self: AnySTM, that: LazyArg<AnySTM>) =>
  orElse(change(self, left), () => change(that(), right))
)

/** If `self` fails or retries, undoes it and fails with `error`. */
export const orElseFail: {
  <E2>(error: LazyArg<E2>): <A, E, R>(self: STM<A, E, R>) => STM<A, E2, R>
  <A, E, R, E2>(self: STM<A, E, R>, error: LazyArg<E2>): STM<A, E2, R>
} = dual(2, (self: AnySTM, error: LazyArg<unknown>) => orElse(self, () => failSync(error)))

/** If `self` fails or retries, undoes it and gives `value`. */
export const orElseSucceed: {
  <A2>(value: LazyArg<A2>): <A, E, R>(self: STM<A, E, R>) => STM<A2 | A, never, R>
  <A, E, R, A2>(self: STM<A, E, R>, value: LazyArg<A2>): STM<A | A2, never, R>
} = dual(2, (self: AnySTM, value: LazyArg<unknown>) => orElse(self, () => sync(value)))

/** Tries each in turn, undoing those that fail or retry. An empty list is a defect. */
export const firstSuccessOf: <A, E, R>(effects: Iterable<STM<A, E, R>>) => STM<A, E, R> = (
  effects
) => {
  const branches = Array.from(effects)
  const from = (i: number): AnySTM =>
    i === branches.length - 1 ? branches[i] : orElse(branches[i], () => from(i + 1))
  return branches.length > 0
    ? from(0)
    : dieSync(() => new IllegalArgumentException("Received an empty collection of effects"))
}

/** Gives the value of a `Right`, or fails with that of a `Left`. */
export const fromEither: <A, E>(either: Either<A, E>) => STM<A, E> = (either) =>
  either._tag === "Right" ? succeed(either.right) : fail(either.left)

/** Gives the value of a `Some`, or fails with `None`. */
export const fromOption: <A>(option: Option<A>) => STM<A, Option<never>> = (option) =>
  option._tag === "Some" ? succeed(option.value) : fail(nothing())

/** Wraps the error in `Some`. */
export const asSomeError: <A, E, R>(self: STM<A, E, R>) => STM<A, Option<E>, R> = (self) =>
  mapError(self, something)

/** Unwraps a value of `Some`, and fails with `None` for `None`. */
export const some: <A, E, R>(self: STM<Option<A>, E, R>) => STM<A, Option<E>, R> = (self) =>
  chain(asSomeError(self), fromOption)

/** Succeeds for a value of `None`, and fails with `None` for `Some`. */
export const none: <A, E, R>(self: STM<Option<A>, E, R>) => STM<void, Option<E>, R> = (self) =>
  chain(asSomeError(self), (held) => (held._tag === "None" ? unit : fail(nothing<never>())))

/** The reverse of `some`: an error of `None` becomes a value of `None`. */
export const unsome: <A, E, R>(self: STM<A, Option<E>, R>) => STM<Option<A>, E, R> = (self) =>
  fold(
    self,
    (error) => (error._tag === "Some" ? fail(error.value) : succeed(nothing<never>())),
    (value) => succeed(something(value))
  )

/** Gives the first element of the value, or fails with `None` if it has none. */
export const head: <A, E, R>(self: STM<Iterable<A>, E, R>) => STM<A, Option<E>, R> = (self) =>
  some(
    change(self, (items) => {
      for (const item of items) return something(item)
      return nothing()
    })
  )

/** Runs `that` if `self` fails with `None`. */
export const orElseOptional: {
  <A2, E2, R2>(
    that: LazyArg<STM<A2, Option<E2>, R2>>
  ): <A, E, R>(self: STM<A, Option<E>, R>) => STM<A2 | A, Option<E2 | E>, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: STM<A, Option<E>, R>,
    that: LazyArg<STM<A2, Option<E2>, R2>>
  ): STM<A | A2, Option<E | E2>, R | R2>
} = dual(2, (self: AnySTM, that: LazyArg<AnySTM>) =>
  catchAll(self, (error) => (error._tag === "None" ? that() : fail(error)))
)

/** Ends with the defect that `evaluate` returns. */
export const dieSync: (evaluate: LazyArg<unknown>) => STM<never> = (evaluate) =>
  suspend(() => die(evaluate()))

/** Ends with a `RuntimeException` as the defect. */
export const dieMessage: (message: string) => STM<never> = (message) =>
  dieSync(() => new RuntimeException(message))

type Refine = (error: unknown) => Option<unknown>

/** Keeps the errors that `pf` accepts, and makes defects of the others with `f`. */
export const refineOrDieWith: {
  <E, E2>(
    pf: (error: E) => Option<E2>,
    f: (error: E) => unknown
  ): <A, R>(self: STM<A, E, R>) => STM<A, E2, R>
  <A, E, R, E2>(
    self: STM<A, E, R>,
    pf: (error: E) => Option<E2>,
    f: (error: E) => unknown
  ): STM<A, E2, R>
} = dual(3, (self: AnySTM, pf: Refine, f: (error: unknown) => unknown) =>
  catchAll(self, (error) => {
    const kept = pf(error)
    return kept._tag === "Some" ? fail(kept.value) : die(f(error))
  })
)

/** Keeps the errors that `pf` accepts, and makes defects of the others. */
export const refineOrDie: {
  <E, E2>(pf: (error: E) => Option<E2>): <A, R>(self: STM<A, E, R>) => STM<A, E2, R>
  <A, E, R, E2>(self: STM<A, E, R>, pf: (error: E) => Option<E2>): STM<A, E2, R>
} = dual(2, (self: AnySTM, pf: Refine) => refineOrDieWith(self, pf, identity))

/** Turns an error into the defect that `f` makes from it. */
export const orDieWith: {
  <E>(f: (error: E) => unknown): <A, R>(self: STM<A, E, R>) => STM<A, never, R>
  <A, E, R>(self: STM<A, E, R>, f: (error: E) => unknown): STM<A, never, R>
} = dual(2, (self: AnySTM, f: (error: unknown) => unknown) => refineOrDieWith(self, nothing, f))

/** Turns an error into a defect. */
export const orDie: <A, E, R>(self: STM<A, E, R>) => STM<A, never, R> = (self) =>
  orDieWith(self, identity)
