// Tangled from content/book/v4/result.mdx (8bbe35ff)
import type { Effect, YieldIterator } from "../../core/effect-type.ts"
import * as Equal from "../../core/equal.ts"
import * as Hash from "../../core/hash.ts"
import { type Inspectable, toJSON } from "../../core/inspect.ts"
import { type Driver, Yieldable } from "../../core/yieldable.ts"
import { show } from "../../schema/show.ts"

interface ResultBase<out A, out E> extends Effect<A, E>, Inspectable {
  [Symbol.iterator](): YieldIterator<Result<A, E>, A>
}

/** The result that holds a value. */
export interface Success<out A, out E> extends ResultBase<A, E> {
  readonly _tag: "Success"
  readonly success: A
}

/** The result that holds an error. */
export interface Failure<out A, out E> extends ResultBase<A, E> {
  readonly _tag: "Failure"
  readonly failure: E
}

/** A value of type `A`, or an error of type `E`. */
export type Result<A, E = never> = Success<A, E> | Failure<A, E>

export declare namespace Result {
  /** The value type of a result type. */
  type Success<T extends Result<any, any>> = [T] extends [Result<infer A, infer _E>] ? A : never
  /** The error type of a result type. */
  type Failure<T extends Result<any, any>> = [T] extends [Result<infer _A, infer E>] ? E : never
}

abstract class Side extends Yieldable<unknown, unknown> {
  abstract get _tag(): "Success" | "Failure"
  abstract get held(): unknown

  $effect(driver: Driver): Effect<unknown, unknown> {
    return this._tag === "Success" ? driver.succeed(this.held) : driver.fail(this.held)
  }
  [Equal.symbol](that: unknown): boolean {
    return that instanceof Side && this._tag === that._tag && Equal.areEqual(this.held, that.held)
  }
  [Hash.symbol](): number {
    return Hash.mix(Hash.hash(this.held), Hash.string(this._tag))
  }
  toJSON(): unknown {
    return { _id: "Result", _tag: this._tag, [this._tag.toLowerCase()]: toJSON(this.held) }
  }
  toString(): string {
    return `${this._tag.toLowerCase()}(${show(this.held, Infinity)})`
  }
}

class SuccessValue {
  static {
    Object.setPrototypeOf(this.prototype, Side.prototype)
  }

  declare readonly success: unknown
  constructor(success: unknown) {
    this.success = success
  }
  get _tag(): "Success" {
    return "Success"
  }
  get held(): unknown {
    return this.success
  }
}

class FailureValue extends Side {
  declare readonly failure: unknown
  constructor(failure: unknown) {
    super()
    this.failure = failure
  }
  get _tag(): "Failure" {
    return "Failure"
  }
  get held(): unknown {
    return this.failure
  }
}

/** The result that holds `value`. */
export const succeed = <A>(value: A): Result<A> => new SuccessValue(value) as unknown as Result<A>

/** The result that holds `error`. */
export const fail = <E>(error: E): Result<never, E> =>
  new FailureValue(error) as unknown as Result<never, E>

/** Whether `value` is a result. */
export const isResult = (value: unknown): value is Result<unknown, unknown> => value instanceof Side

/** Whether the result holds a value. */
export const isSuccess = <A, E>(self: Result<A, E>): self is Success<A, E> =>
  self._tag === "Success"

/** Whether the result holds an error. */
export const isFailure = <A, E>(self: Result<A, E>): self is Failure<A, E> =>
  self._tag === "Failure"
