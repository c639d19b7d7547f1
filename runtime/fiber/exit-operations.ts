// Tangled from content/book/fiber/reading-exits.mdx (57cbd33b)
import { dual } from "../core/function.ts"
import type { Either } from "../data/either/either.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { map as mapCause } from "./cause-fold.ts"
import { isInterrupted as holdsInterruption } from "./cause-queries.ts"
import { type Cause, interrupt as interruption, parallel, sequential } from "./cause.ts"
import { type Exit, fail, failCause, type Failure, succeed, type Success, unit } from "./exit.ts"
import type { FiberId } from "./fiber-id.ts"

/** The Exit of an effect that the fiber `fiberId` interrupted. */
export const interrupt = (fiberId: FiberId): Exit<never> => failCause(interruption(fiberId))

/** A success for a `Right`, and an expected error for a `Left`. */
export const fromEither = <R, L>(either: Either<R, L>): Exit<R, L> =>
  either._tag === "Right" ? succeed(either.right) : fail(either.left)

/** Whether the effect gave a value. */
export const isSuccess = <A, E>(self: Exit<A, E>): self is Success<A, E> => self._tag === "Success"

/** Whether the effect failed, died or was interrupted. */
export const isFailure = <A, E>(self: Exit<A, E>): self is Failure<A, E> => self._tag === "Failure"

/** Whether the effect's cause holds an interruption. */
export const isInterrupted = <A, E>(self: Exit<A, E>): boolean =>
  isFailure(self) && holdsInterruption(self.cause)

/** The cause, if the effect did not succeed. */
export const causeOption = <A, E>(self: Exit<A, E>): Option<Cause<E>> =>
  isFailure(self) ? some(self.cause) : none()

interface Cases<A, E, Z1, Z2> {
  readonly onFailure: (cause: Cause<E>) => Z1
  readonly onSuccess: (a: A) => Z2
}

/** Calls the function for the way that the effect ended. */
export const match: {
  <E, A, Z1, Z2>(options: Cases<A, E, Z1, Z2>): (self: Exit<A, E>) => Z1 | Z2
  <A, E, Z1, Z2>(self: Exit<A, E>, options: Cases<A, E, Z1, Z2>): Z1 | Z2
} = dual(2, <A, E, Z1, Z2>(self: Exit<A, E>, cases: Cases<A, E, Z1, Z2>) =>
  isSuccess(self) ? cases.onSuccess(self.value) : cases.onFailure(self.cause)
)

/** The value, or what `orElse` makes of the cause. */
export const getOrElse: {
  <E, A2>(orElse: (cause: Cause<E>) => A2): <A>(self: Exit<A, E>) => A2 | A
  <A, E, A2>(self: Exit<A, E>, orElse: (cause: Cause<E>) => A2): A | A2
} = dual(2, <A, E, A2>(self: Exit<A, E>, orElse: (cause: Cause<E>) => A2) =>
  isSuccess(self) ? self.value : orElse(self.cause)
)

/** Changes the value of a success. */
export const map: {
  <A, B>(f: (a: A) => B): <E>(self: Exit<A, E>) => Exit<B, E>
  <A, E, B>(self: Exit<A, E>, f: (a: A) => B): Exit<B, E>
} = dual(2, <A, E, B>(self: Exit<A, E>, f: (a: A) => B) =>
  isSuccess(self) ? succeed(f(self.value)) : self
)

/** Drops the value of a success. */
export const asVoid = <A, E>(self: Exit<A, E>): Exit<void, E> =>
  isSuccess(self) ? unit : failCause(self.cause)

/** Changes the cause of a failure. */
export const mapErrorCause: {
  <E, E2>(f: (cause: Cause<E>) => Cause<E2>): <A>(self: Exit<A, E>) => Exit<A, E2>
  <E, A, E2>(self: Exit<A, E>, f: (cause: Cause<E>) => Cause<E2>): Exit<A, E2>
} = dual(2, <A, E, E2>(self: Exit<A, E>, f: (cause: Cause<E>) => Cause<E2>) =>
  isFailure(self) ? failCause(f(self.cause)) : self
)

/** Changes each expected error of a failure. */
export const mapError: {
  <E, E2>(f: (e: E) => E2): <A>(self: Exit<A, E>) => Exit<A, E2>
  <A, E, E2>(self: Exit<A, E>, f: (e: E) => E2): Exit<A, E2>
} = dual(2, <A, E, E2>(self: Exit<A, E>, f: (e: E) => E2) => mapErrorCause(self, mapCause(f)))

/** All the values, or all the causes if any failed. Gives nothing for no Exits. */
export const all = <A, E>(
  exits: Iterable<Exit<A, E>>,
  options?: { readonly parallel?: boolean | undefined }
): Option<Exit<Array<A>, E>> => {
  const join = options?.parallel ? parallel : sequential
  const values: Array<A> = []
  let cause: Cause<E> | undefined
  for (const exit of exits) {
    if (isSuccess(exit)) values.push(exit.value)
    else cause = cause ? join(cause, exit.cause) : exit.cause
  }
  if (cause) return some(failCause(cause))
  return values.length > 0 ? some(succeed(values)) : none()
}
