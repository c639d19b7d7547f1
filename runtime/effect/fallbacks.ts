// Tangled from content/book/effect/expected-errors.mdx (013d9db1)
import type { AnyEffect, ContextOf, Effect, ErrorOf, SuccessOf } from "../core/effect-type.ts"
import { IllegalArgumentException } from "../core/errors.ts"
import { dual, type LazyArg } from "../core/function.ts"
import { map as mapCause } from "../fiber/cause-fold.ts"
import { firstFail, reasonsOf } from "../fiber/cause.ts"
import { die, fail, failCause, succeed } from "../fiber/exit.ts"
import { yieldNow } from "../fiber/fork.ts"
import { handle } from "../fiber/handle.ts"
import { catchAllCause, flatMap, suspend } from "../fiber/instruction.ts"
import { onFirstError } from "./recover.ts"

const fallBack = <R, B, E2>(
  self: Effect<any, any, R>,
  that: LazyArg<Effect<B, E2, R>>
): Effect<any, E2, R> =>
  catchAllCause(self, (cause) =>
    reasonsOf(cause).some((each) => each._tag === "Die") ? handle(cause, that) : that()
  )

/** Runs the effect from `that` if `self` fails. */
export const orElse: {
  <A2, E2, R2>(
    that: LazyArg<Effect<A2, E2, R2>>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A2 | A, E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    that: LazyArg<Effect<A2, E2, R2>>
  ): Effect<A2 | A, E2, R2 | R>
} = dual(2, (self: AnyEffect, that: LazyArg<AnyEffect>) => fallBack(self, that))

/** Replaces any expected error with the one from `evaluate`. */
export const orElseFail: {
  <E2>(evaluate: LazyArg<E2>): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E2, R>
  <A, E, R, E2>(self: Effect<A, E, R>, evaluate: LazyArg<E2>): Effect<A, E2, R>
} = dual(2, (self: AnyEffect, evaluate: LazyArg<unknown>) => fallBack(self, () => fail(evaluate())))

/** Gives the value from `evaluate` if `self` fails. */
export const orElseSucceed: {
  <A2>(evaluate: LazyArg<A2>): <A, E, R>(self: Effect<A, E, R>) => Effect<A2 | A, never, R>
  <A, E, R, A2>(self: Effect<A, E, R>, evaluate: LazyArg<A2>): Effect<A | A2, never, R>
} = dual(2, (self: AnyEffect, evaluate: LazyArg<unknown>) =>
  fallBack(self, () => succeed(evaluate()))
)

/** Changes the expected error. */
export const mapError: {
  <E, E2>(f: (e: E) => E2): <A, R>(self: Effect<A, E, R>) => Effect<A, E2, R>
  <A, E, R, E2>(self: Effect<A, E, R>, f: (e: E) => E2): Effect<A, E2, R>
} = dual(2, (self: AnyEffect, f: (error: unknown) => unknown) =>
  onFirstError(self, (error, cause) =>
    firstFail(cause) ? fail(f(error)) : failCause(mapCause(cause, f))
  )
)

/** Tries the effects in order until one succeeds, or fails as the last did. None is a defect. */
export const firstSuccessOf = <Eff extends Effect<any, any, any>>(
  effects: Iterable<Eff>
): Effect<SuccessOf<Eff>, ErrorOf<Eff>, ContextOf<Eff>> =>
  suspend(() => {
    const all: Array<AnyEffect> = [...effects]
    if (all.length === 0)
      return die(new IllegalArgumentException("Received an empty collection of effects"))
    return all.reduce((tried, next) => fallBack(tried, () => next))
  })

/** Runs `self` again after every expected error, until it succeeds. */
export const eventually = <A, E, R>(self: Effect<A, E, R>): Effect<A, never, R> =>
  fallBack(self, () => flatMap(yieldNow(), () => eventually(self)))
