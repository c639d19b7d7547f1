// Tangled from content/book/v4/values.mdx (f2bcde07)
import { none, type Option, some } from "../../data/option/option.ts"
import type { Result } from "./result.ts"

/** `None` for `undefined`, and `Some` for anything else, even `null`. */
export const fromUndefinedOr = <A>(value: A): Option<Exclude<A, undefined>> =>
  value === undefined ? none() : some(value as Exclude<A, undefined>)

/** `None` for `null`, and `Some` for anything else, even `undefined`. */
export const fromNullOr = <A>(value: A): Option<Exclude<A, null>> =>
  value === null ? none() : some(value as Exclude<A, null>)

/** The value of a result, if it has one. */
export const getSuccess = <A, E>(self: Result<A, E>): Option<A> =>
  self._tag === "Success" ? some(self.success) : none()

/** The error of a result, if it has one. */
export const getFailure = <A, E>(self: Result<A, E>): Option<E> =>
  self._tag === "Failure" ? some(self.failure) : none()
