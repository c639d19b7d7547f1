// Tangled from content/book/fiber/reading-causes.mdx (c08cb196)
import {
  type Exception,
  exception,
  IllegalArgumentException,
  NoSuchElementException,
  RuntimeException,
  YieldableError
} from "../core/errors.ts"

/** An effect took longer than it was allowed. */
export interface TimeoutException extends Exception<"TimeoutException"> {}

/** Makes the error for an effect that took too long. */
export const TimeoutException: new (message?: string | undefined) => TimeoutException =
  exception("TimeoutException")

/** An interruption, for code that can only throw. */
export interface InterruptedException extends Exception<"InterruptedException"> {}

/** Makes the error that stands for an interruption. */
export const InterruptedException: new (message?: string | undefined) => InterruptedException =
  exception("InterruptedException")

/** Foreign code threw or rejected. What it threw is in `error`, and in `cause`. */
export interface UnknownException extends Exception<"UnknownException"> {
  readonly error: unknown
}

/** Wraps something that foreign code threw. */
export const UnknownException: new (
  error: unknown,
  message?: string | undefined
) => UnknownException = class UnknownException extends YieldableError {
  readonly _tag = "UnknownException"
  readonly error: unknown

  constructor(error: unknown, message = "An unknown error occurred") {
    super(message, { cause: error })
    this.error = error
    Object.defineProperty(this, "name", { value: this._tag, writable: true, configurable: true })
  }

  toJSON(): unknown {
    return { ...this, message: this.message, cause: this.cause }
  }
}

/** Whether `value` is a `NoSuchElementException`. */
export const isNoSuchElementException = (value: unknown): value is NoSuchElementException =>
  value instanceof NoSuchElementException

/** Whether `value` is an `IllegalArgumentException`. */
export const isIllegalArgumentException = (value: unknown): value is IllegalArgumentException =>
  value instanceof IllegalArgumentException

/** Whether `value` is a `RuntimeException`. */
export const isRuntimeException = (value: unknown): value is RuntimeException =>
  value instanceof RuntimeException

/** Whether `value` is a `TimeoutException`. */
export const isTimeoutException = (value: unknown): value is TimeoutException =>
  value instanceof TimeoutException

/** Whether `value` is an `InterruptedException`. */
export const isInterruptedException = (value: unknown): value is InterruptedException =>
  value instanceof InterruptedException

/** Whether `value` is an `UnknownException`. */
export const isUnknownException = (value: unknown): value is UnknownException =>
  value instanceof UnknownException
