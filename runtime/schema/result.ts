// Tangled from content/book/schema/parse-result.mdx (950bd503)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual, type LazyArg } from "../core/function.ts"
import { type Either, isEither, left, right } from "../data/either/either.ts"
import type { Option } from "../data/option/option.ts"
import * as Kernel from "../fiber/instruction.ts"
import type { ParseIssue } from "./issue.ts"

/** A callback's answer when it has a value. */
export const succeed: <A>(value: A) => Either<A, ParseIssue> = right

/** A callback's answer when it has found an issue. */
export const fail: (issue: ParseIssue) => Either<never, ParseIssue> = left

/** The result of `try`, or the issue that `catch` makes of what it throws. */
const attempt = <A>(options: {
  try: LazyArg<A>
  catch: (error: unknown) => ParseIssue
}): Either<A, ParseIssue> => {
  try {
    return right(options.try())
  } catch (error) {
    return left(options.catch(error))
  }
}
export { attempt as try }

/** The Option's value, or the issue that `onNone` makes. */
export const fromOption: {
  (onNone: () => ParseIssue): <A>(self: Option<A>) => Either<A, ParseIssue>
  <A>(self: Option<A>, onNone: () => ParseIssue): Either<A, ParseIssue>
} = dual(2, (self: Option<unknown>, onNone: () => ParseIssue) =>
  self._tag === "Some" ? right(self.value) : left(onNone())
)

/** `Effect.flatMap`, which goes on at once if `self` is an Either. */
export const flatMap: {
  <A, B, E1, R1>(
    f: (a: A) => Effect<B, E1, R1>
  ): <E, R>(self: Effect<A, E, R>) => Effect<B, E1 | E, R1 | R>
  <A, E, R, B, E1, R1>(
    self: Effect<A, E, R>,
    f: (a: A) => Effect<B, E1, R1>
  ): Effect<B, E | E1, R | R1>
} = dual(2, (self: AnyEffect, f: (a: unknown) => AnyEffect) =>
  isEither(self) ? (self._tag === "Right" ? f(self.right) : self) : Kernel.flatMap(self, f)
)

/** `Effect.catchAll`, which goes on at once if `self` is an Either. */
export const orElse: {
  <E, A2, E2, R2>(
    f: (e: E) => Effect<A2, E2, R2>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A2 | A, E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    f: (e: E) => Effect<A2, E2, R2>
  ): Effect<A2 | A, E2, R2 | R>
} = dual(2, (self: AnyEffect, f: (e: unknown) => AnyEffect) =>
  isEither(self) ? (self._tag === "Left" ? f(self.left) : self) : Kernel.catchAll(self, f)
)

/** Changes the value. An Either stays an Either. */
export const map: {
  <A, B>(f: (a: A) => B): <E, R>(self: Effect<A, E, R>) => Effect<B, E, R>
  <A, E, R, B>(self: Effect<A, E, R>, f: (a: A) => B): Effect<B, E, R>
} = dual(2, (self: AnyEffect, f: (a: unknown) => unknown) => flatMap(self, (a) => right(f(a))))

/** Changes the error. An Either stays an Either. */
export const mapError: {
  <E, E2>(f: (e: E) => E2): <A, R>(self: Effect<A, E, R>) => Effect<A, E2, R>
  <A, E, R, E2>(self: Effect<A, E, R>, f: (e: E) => E2): Effect<A, E2, R>
} = dual(2, (self: AnyEffect, f: (e: unknown) => unknown) => orElse(self, (e) => left(f(e))))

interface Both<A, E, A2, E2> {
  readonly onFailure: (e: E) => E2
  readonly onSuccess: (a: A) => A2
}

/** Changes the value or the error. An Either stays an Either. */
export const mapBoth: {
  <E, E2, A, A2>(options: Both<A, E, A2, E2>): <R>(self: Effect<A, E, R>) => Effect<A2, E2, R>
  <A, E, R, E2, A2>(self: Effect<A, E, R>, options: Both<A, E, A2, E2>): Effect<A2, E2, R>
} = dual(2, (self: AnyEffect, options: Both<unknown, unknown, unknown, unknown>) =>
  map(mapError(self, options.onFailure), options.onSuccess)
)
