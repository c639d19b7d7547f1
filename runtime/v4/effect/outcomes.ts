// Tangled from content/book/v4/outcomes.mdx (43be752a)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import type { Predicate, Refinement } from "../../data/predicate.ts"
import type * as Fallbacks from "../../effect/fallbacks.ts"
import type { NoInfer } from "../../effect/inference.ts"
import type * as Matching from "../../effect/matching.ts"
import { tapError, tapErrorCause } from "../../effect/tapping.ts"
import { map as mapCause } from "../../fiber/cause-fold.ts"
import { isDieType } from "../../fiber/cause-queries.ts"
import { type Cause, reasonsOf } from "../../fiber/cause.ts"
import { die, fail, failCause, succeed, unit } from "../../fiber/exit.ts"
import { handle, type Handler } from "../../fiber/handle.ts"
import {
  catchAll as recover,
  catchAllCause,
  flatMap,
  map,
  matchCauseEffect,
  suspend
} from "../../fiber/instruction.ts"
import * as Result from "../data/result.ts"
import { NoSuchElementError } from "./errors.ts"
import { hasTag, startsWithEffect, type TagsOf, type With } from "./select.ts"

const toResult = {
  onFailure: (cause: Cause<unknown>) => handle(cause, (error) => succeed(Result.fail(error))),
  onSuccess: (value: unknown) => succeed(Result.succeed(value))
}

/** Gives the value or the expected error as a `Result`. Defects and interruption pass through. */
export const result = <A, E, R>(self: Effect<A, E, R>): Effect<Result.Result<A, E>, never, R> =>
  matchCauseEffect(self, toResult) as Effect<any>

/** Replaces an expected error with the value that `f` makes of it. */
export const orElseSucceed: {
  <E, B>(f: (error: NoInfer<E>) => B): <A, R>(self: Effect<A, E, R>) => Effect<A | B, never, R>
  <A, E, R, B>(self: Effect<A, E, R>, f: (error: E) => B): Effect<A | B, never, R>
} = dual(2, (self: AnyEffect, f: (error: unknown) => unknown) =>
  recover(self, (error) => succeed(f(error)))
)

/** Tries the effects in turn until one succeeds. Only an expected error moves on to the next. */
export const firstSuccessOf: typeof Fallbacks.firstSuccessOf = (effects) =>
  suspend(() => {
    const all: Array<AnyEffect> = [...effects]
    if (all.length === 0) return die(new Error("Received an empty collection of effects"))
    return all.reduce((tried, next) => recover(tried, () => next))
  })

type Convert = (value: unknown) => unknown

/** Converts every expected error in a failure. */
export const mapError: typeof Fallbacks.mapError = dual(2, (self: AnyEffect, f: Convert) =>
  catchAllCause(self, (cause) => failCause(mapCause(cause, f)))
)

/** Converts the value, or every expected error. */
export const mapBoth: typeof Matching.mapBoth = dual(
  2,
  (self: AnyEffect, cases: { onFailure: Convert; onSuccess: Convert }) =>
    map(mapError(self, cases.onFailure), cases.onSuccess)
)

/** Runs `f` with the first defect, if there is one, and then fails as before. */
export const tapDefect: {
  <X, E2, R2>(
    f: (defect: unknown) => Effect<X, E2, R2>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E | E2, R | R2>
  <A, E, R, X, E2, R2>(
    self: Effect<A, E, R>,
    f: (defect: unknown) => Effect<X, E2, R2>
  ): Effect<A, E | E2, R | R2>
} = dual(2, (self: AnyEffect, f: Handler) =>
  tapErrorCause(self, (cause) => {
    const reason = reasonsOf(cause).find(isDieType)
    return reason ? f(reason.defect) : unit
  })
)

/** Runs `f` on an error with the given tag or tags, and then fails as before. */
export const tapErrorTag: {
  <const K extends TagsOf<E>, E, X, E2, R2>(
    tags: K,
    f: (error: With<NoInfer<E>, K>) => Effect<X, E2, R2>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A, E | E2, R | R2>
  <A, E, R, const K extends TagsOf<E>, R2, E2, X>(
    self: Effect<A, E, R>,
    tags: K,
    f: (error: With<E, K>) => Effect<X, E2, R2>
  ): Effect<A, E | E2, R | R2>
} = dual(3, (self: AnyEffect, tags: string, f: Handler) =>
  tapError(self, (error) => (hasTag(error, tags) ? f(error) : unit))
)

/** Fails unless the value passes the test, by default with a `NoSuchElementError`. */
export const filterOrFail: {
  <A, E2, B extends A>(
    test: Refinement<NoInfer<A>, B>,
    orFailWith: (a: NoInfer<A>) => E2
  ): <E, R>(self: Effect<A, E, R>) => Effect<B, E | E2, R>
  <A, E2>(
    test: Predicate<NoInfer<A>>,
    orFailWith: (a: NoInfer<A>) => E2
  ): <E, R>(self: Effect<A, E, R>) => Effect<A, E | E2, R>
  <A, B extends A>(
    test: Refinement<NoInfer<A>, B>
  ): <E, R>(self: Effect<A, E, R>) => Effect<B, E | NoSuchElementError, R>
  <A>(
    test: Predicate<NoInfer<A>>
  ): <E, R>(self: Effect<A, E, R>) => Effect<A, E | NoSuchElementError, R>
  <A, E, R, E2, B extends A>(
    self: Effect<A, E, R>,
    test: Refinement<NoInfer<A>, B>,
    orFailWith: (a: NoInfer<A>) => E2
  ): Effect<B, E | E2, R>
  <A, E, R, E2>(
    self: Effect<A, E, R>,
    test: Predicate<NoInfer<A>>,
    orFailWith: (a: NoInfer<A>) => E2
  ): Effect<A, E | E2, R>
  <A, E, R, B extends A>(
    self: Effect<A, E, R>,
    test: Refinement<NoInfer<A>, B>
  ): Effect<B, E | NoSuchElementError, R>
  <A, E, R>(
    self: Effect<A, E, R>,
    test: Predicate<NoInfer<A>>
  ): Effect<A, E | NoSuchElementError, R>
} = dual(startsWithEffect, (self: AnyEffect, test: Predicate<unknown>, orFailWith?: Convert) =>
  flatMap(self, (value): AnyEffect =>
    test(value) ? succeed(value) : fail(orFailWith ? orFailWith(value) : new NoSuchElementError())
  )
)
