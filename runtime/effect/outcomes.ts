// Tangled from content/book/effect/outcomes.mdx (071c8fc0)
import type { Effect } from "../core/effect-type.ts"
import { NoSuchElementException } from "../core/errors.ts"
import { type Either, left, right } from "../data/either/either.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { type Cause, empty } from "../fiber/cause.ts"
import { type Exit, fail, failCause, succeed, unit } from "../fiber/exit.ts"
import { handle, type Handler } from "../fiber/handle.ts"
import { map, matchCauseEffect } from "../fiber/instruction.ts"
import { recoverSome } from "./recover.ts"

type Capture = <R>(self: Effect<unknown, unknown, R>) => Effect<any, never, R>

const byCause = (onFailure: Handler, onSuccess: Handler): Capture => {
  const cases = { onFailure, onSuccess }
  return (self) => matchCauseEffect(self, cases) as Effect<any>
}

const byError = (onError: Handler, onSuccess: Handler): Capture =>
  byCause((cause) => handle(cause, onError), onSuccess)

/** Gives the Exit of `self`, and so never fails. */
export const exit: <A, E, R>(self: Effect<A, E, R>) => Effect<Exit<A, E>, never, R> = byCause(
  (cause) => succeed(failCause(cause)),
  (value) => succeed(succeed(value))
)

/** Gives the cause of `self`, which is empty if it succeeded. */
export const cause: <A, E, R>(self: Effect<A, E, R>) => Effect<Cause<E>, never, R> = byCause(
  succeed,
  () => succeed(empty)
)

/** Gives the value on the right, or the expected error on the left. */
export const either: <A, E, R>(self: Effect<A, E, R>) => Effect<Either<A, E>, never, R> = byError(
  (error) => succeed(left(error)),
  (value) => succeed(right(value))
)

/** Gives the value, or nothing after an expected error. */
export const option: <A, E, R>(self: Effect<A, E, R>) => Effect<Option<A>, never, R> = byError(
  () => succeed(none()),
  (value) => succeed(some(value))
)

/** Gives the value or the expected error, whichever there is. */
export const merge: <A, E, R>(self: Effect<A, E, R>) => Effect<E | A, never, R> = byError(
  succeed,
  succeed
)

/** Gives the expected error, and fails with the value. */
export const flip: <A, E, R>(self: Effect<A, E, R>) => Effect<E, A, R> = byError(succeed, fail)

/** Drops the value and the expected error. Defects pass through. */
export const ignore: <A, E, R>(self: Effect<A, E, R>) => Effect<void, never, R> = byError(
  () => unit,
  () => unit
)

/** Gives whether `self` succeeded. Defects pass through. */
export const isSuccess = <A, E, R>(self: Effect<A, E, R>): Effect<boolean, never, R> =>
  map(option(self), (value) => value._tag === "Some")

/** Gives whether `self` failed with an expected error. Defects pass through. */
export const isFailure = <A, E, R>(self: Effect<A, E, R>): Effect<boolean, never, R> =>
  map(option(self), (value) => value._tag === "None")

/** Gives the value, or nothing after a `NoSuchElementException`. Other errors pass through. */
export const optionFromOptional = <A, E, R>(
  self: Effect<A, E, R>
): Effect<Option<A>, Exclude<E, NoSuchElementException>, R> =>
  recoverSome(
    map(self, some),
    (error) => error instanceof NoSuchElementException && (() => succeed(none()))
  )
