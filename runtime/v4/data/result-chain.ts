// Tangled from content/book/v4/result.mdx (45446d71)
import { dual } from "../../core/function.ts"
import { fail, isFailure, isSuccess, type Result, succeed } from "./result.ts"

type Any = Result<unknown, unknown>
type Step = (held: unknown) => unknown

/** Changes the value, and leaves a failure alone. */
export const map: {
  <A, B>(f: (value: A) => B): <E>(self: Result<A, E>) => Result<B, E>
  <A, E, B>(self: Result<A, E>, f: (value: A) => B): Result<B, E>
} = dual(2, (self: Any, f: Step) => (isSuccess(self) ? succeed(f(self.success)) : self))

/** Changes the error, and leaves a success alone. */
export const mapError: {
  <E, E2>(f: (error: E) => E2): <A>(self: Result<A, E>) => Result<A, E2>
  <A, E, E2>(self: Result<A, E>, f: (error: E) => E2): Result<A, E2>
} = dual(2, (self: Any, f: Step) => (isFailure(self) ? fail(f(self.failure)) : self))

/** Continues from the value with a step that may fail. */
export const flatMap: {
  <A, B, E2>(f: (value: A) => Result<B, E2>): <E>(self: Result<A, E>) => Result<B, E | E2>
  <A, E, B, E2>(self: Result<A, E>, f: (value: A) => Result<B, E2>): Result<B, E | E2>
} = dual(2, (self: Any, f: Step) => (isSuccess(self) ? f(self.success) : self))

/** Replaces a failure with the result that `that` makes of its error. */
export const orElse: {
  <E, B, E2>(that: (error: E) => Result<B, E2>): <A>(self: Result<A, E>) => Result<A | B, E2>
  <A, E, B, E2>(self: Result<A, E>, that: (error: E) => Result<B, E2>): Result<A | B, E2>
} = dual(2, (self: Any, that: Step) => (isFailure(self) ? that(self.failure) : self))

interface Cases<A, E, B, C> {
  readonly onFailure: (error: E) => B
  readonly onSuccess: (value: A) => C
}

/** Calls the handler for the side that the result holds. */
export const match: {
  <E, B, A, C = B>(cases: Cases<A, E, B, C>): (self: Result<A, E>) => B | C
  <A, E, B, C = B>(self: Result<A, E>, cases: Cases<A, E, B, C>): B | C
} = dual(2, (self: Any, cases: Cases<unknown, unknown, unknown, unknown>) =>
  isSuccess(self) ? cases.onSuccess(self.success) : cases.onFailure(self.failure)
)

/** Changes whichever side the result holds. */
export const mapBoth: {
  <E, E2, A, B>(cases: Cases<A, E, E2, B>): (self: Result<A, E>) => Result<B, E2>
  <E, A, E2, B>(self: Result<A, E>, cases: Cases<A, E, E2, B>): Result<B, E2>
} = dual(2, (self: Any, cases: Cases<unknown, unknown, unknown, unknown>) =>
  mapError(map(self, cases.onSuccess), cases.onFailure)
)

/** The value, or what `onFailure` makes of the error. */
export const getOrElse: {
  <E, B>(onFailure: (error: E) => B): <A>(self: Result<A, E>) => A | B
  <A, E, B>(self: Result<A, E>, onFailure: (error: E) => B): A | B
} = dual(2, (self: Any, onFailure: Step) =>
  isSuccess(self) ? self.success : onFailure(self.failure)
)

/** The value. For a failure it throws the error itself. */
export const getOrThrow = <A, E>(self: Result<A, E>): A => {
  if (isSuccess(self)) return self.success
  throw self.failure
}
