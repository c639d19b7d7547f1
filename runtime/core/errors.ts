// Tangled from content/book/core/yielding.mdx (6a641b54)
import type { Effect, StreamLike, SinkLike, YieldIterator } from "./effect-type.ts"
import type { Pipeable } from "./pipe-types.ts"
import { pipeArguments } from "./pipe.ts"
import { type Driver, handOver } from "./yieldable.ts"

/** An `Error` that is also an effect, which fails with the error itself. */
export interface YieldableError extends Pipeable, Readonly<Error> {
  readonly "~effect": Effect<never, this>["~effect"]
  readonly "~stream": StreamLike<never, this, never>["~stream"]
  readonly "~sink": SinkLike<never, unknown, never, this, never>["~sink"]
  readonly "~sinkInput": SinkLike<never, unknown, never, never, never>["~sinkInput"]
  [Symbol.iterator](): YieldIterator<Effect<never, this>, never>
  toJSON(): unknown
}

/** The base class of errors that can be yielded. */
export const YieldableError = class YieldableError extends Error {
  pipe(): unknown {
    return pipeArguments(this, arguments)
  }

  [Symbol.iterator](): YieldIterator<this, never> {
    return handOver<this, never>(this, false)
  }

  $effect(driver: Driver): Effect<never, this> {
    return driver.fail(this)
  }

  toJSON(): unknown {
    return { ...this }
  }
} as unknown as new (message?: string, options?: ErrorOptions) => YieldableError

export interface Exception<Tag extends string> extends YieldableError {
  readonly _tag: Tag
}

/** Defines an error class whose only field is its message. */
export const exception = <Tag extends string>(
  tag: Tag
): new (message?: string | undefined) => Exception<Tag> => {
  class Tagged extends YieldableError {
    readonly _tag: Tag = tag
    declare name: string

    toJSON(): unknown {
      return this.message ? { ...this, message: this.message } : { ...this }
    }
  }
  Tagged.prototype.name = tag
  return Object.defineProperty(Tagged, "name", { value: tag })
}

/** A value was expected and there was none. */
export interface NoSuchElementException extends Exception<"NoSuchElementException"> {}

/** Makes the error for a value that was expected and is absent. */
export const NoSuchElementException: new (message?: string | undefined) => NoSuchElementException =
  exception("NoSuchElementException")

/** An argument was outside the range that a function accepts. */
export interface IllegalArgumentException extends Exception<"IllegalArgumentException"> {}

/** Makes the error for an argument outside the accepted range. */
export const IllegalArgumentException: new (
  message?: string | undefined
) => IllegalArgumentException = exception("IllegalArgumentException")

/** Something went wrong that has no more specific error. */
export interface RuntimeException extends Exception<"RuntimeException"> {}

/** Makes the error for a fault that has only a message. */
export const RuntimeException: new (message?: string | undefined) => RuntimeException =
  exception("RuntimeException")
