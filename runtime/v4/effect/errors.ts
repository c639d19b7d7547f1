// Tangled from content/book/v4/cause.mdx (6d8caf5c)
import { type Exception, exception, type YieldableError as Base } from "../../core/errors.ts"

/** An error that is also the effect of failing with itself. */
export type YieldableError = Base

/** The error of an effect that ran out of time. */
export interface TimeoutError extends Exception<"TimeoutError"> {}
export const TimeoutError: new (message?: string) => TimeoutError = exception("TimeoutError")

/** Whether `value` is a `TimeoutError`. */
export const isTimeoutError = (value: unknown): value is TimeoutError =>
  value instanceof TimeoutError

/** The error of needing a value where there was none. */
export interface NoSuchElementError extends Exception<"NoSuchElementError"> {}
export const NoSuchElementError: new (message?: string) => NoSuchElementError =
  exception("NoSuchElementError")

/** The error of being given an argument that makes no sense. */
export interface IllegalArgumentError extends Exception<"IllegalArgumentError"> {}
export const IllegalArgumentError: new (message?: string) => IllegalArgumentError =
  exception("IllegalArgumentError")

/** Holds, as its `cause`, something thrown by code that did not say what it throws. */
export interface UnknownError extends Exception<"UnknownError"> {}
export const UnknownError: new (cause: unknown, message?: string) => UnknownError =
  class UnknownError extends exception("UnknownError") {
    override readonly cause: unknown
    constructor(cause: unknown, message?: string) {
      super(message)
      this.cause = cause
    }
  }

/** The defect of a synchronous run that had to wait. Its fiber is still running. */
export class AsyncFiberError extends Error {
  override readonly name = "AsyncFiberError"
  readonly _tag = "AsyncFiberError"
  readonly fiber: unknown
  constructor(fiber: unknown) {
    super("An asynchronous Effect was executed with Effect.runSync")
    this.fiber = fiber
  }
}
