// Tangled from content/book/effect/outcomes.mdx (9e0ae9cd)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Cause } from "../fiber/cause.ts"
import { fail, succeed } from "../fiber/exit.ts"
import { handle } from "../fiber/handle.ts"
import * as Kernel from "../fiber/instruction.ts"

interface Cases<E, A, OnFailure, OnSuccess> {
  readonly onFailure: (failure: E) => OnFailure
  readonly onSuccess: (value: A) => OnSuccess
}

type Plain = Cases<any, any, unknown, unknown>

const lift = (
  cases: Plain,
  wrapFailure: (result: unknown) => AnyEffect
): Cases<any, any, AnyEffect, AnyEffect> => ({
  onFailure: (failure) => wrapFailure(cases.onFailure(failure)),
  onSuccess: (value) => succeed(cases.onSuccess(value))
})

/** Goes on with an effect made from the value, or from the cause. */
export const matchCauseEffect: {
  <E, A2, E2, R2, A, A3, E3, R3>(
    options: Cases<Cause<E>, A, Effect<A2, E2, R2>, Effect<A3, E3, R3>>
  ): <R>(self: Effect<A, E, R>) => Effect<A2 | A3, E2 | E3, R2 | R3 | R>
  <A, E, R, A2, E2, R2, A3, E3, R3>(
    self: Effect<A, E, R>,
    options: Cases<Cause<E>, A, Effect<A2, E2, R2>, Effect<A3, E3, R3>>
  ): Effect<A2 | A3, E2 | E3, R2 | R3 | R>
} = dual(2, Kernel.matchCauseEffect)

/** Goes on with an effect made from the value, or from the expected error. */
export const matchEffect: {
  <E, A2, E2, R2, A, A3, E3, R3>(
    options: Cases<E, A, Effect<A2, E2, R2>, Effect<A3, E3, R3>>
  ): <R>(self: Effect<A, E, R>) => Effect<A2 | A3, E2 | E3, R2 | R3 | R>
  <A, E, R, A2, E2, R2, A3, E3, R3>(
    self: Effect<A, E, R>,
    options: Cases<E, A, Effect<A2, E2, R2>, Effect<A3, E3, R3>>
  ): Effect<A2 | A3, E2 | E3, R2 | R3 | R>
} = dual(2, (self: AnyEffect, { onFailure, onSuccess }: Cases<any, any, AnyEffect, AnyEffect>) =>
  Kernel.matchCauseEffect(self, { onFailure: (cause) => handle(cause, onFailure), onSuccess })
)

/** Gives a value made from the value, or from the cause. */
export const matchCause: {
  <E, A2, A, A3>(
    options: Cases<Cause<E>, A, A2, A3>
  ): <R>(self: Effect<A, E, R>) => Effect<A2 | A3, never, R>
  <A, E, R, A2, A3>(
    self: Effect<A, E, R>,
    options: Cases<Cause<E>, A, A2, A3>
  ): Effect<A2 | A3, never, R>
} = dual(2, (self: AnyEffect, cases: Plain) => Kernel.matchCauseEffect(self, lift(cases, succeed)))

/** Gives a value made from the value, or from the expected error. */
export const match: {
  <E, A2, A, A3>(
    options: Cases<E, A, A2, A3>
  ): <R>(self: Effect<A, E, R>) => Effect<A2 | A3, never, R>
  <A, E, R, A2, A3>(self: Effect<A, E, R>, options: Cases<E, A, A2, A3>): Effect<A2 | A3, never, R>
} = dual(2, (self: AnyEffect, cases: Plain) => matchEffect(self, lift(cases, succeed)))

/** Changes the value and the expected error. */
export const mapBoth: {
  <E, E2, A, A2>(options: Cases<E, A, E2, A2>): <R>(self: Effect<A, E, R>) => Effect<A2, E2, R>
  <A, E, R, E2, A2>(self: Effect<A, E, R>, options: Cases<E, A, E2, A2>): Effect<A2, E2, R>
} = dual(2, (self: AnyEffect, cases: Plain) => matchEffect(self, lift(cases, fail)))
