// Tangled from content/book/data/either.mdx (6d2cef20)
import type { Effect, TransactionLike, YieldIterator } from "../../core/effect-type.ts"
import * as Equal from "../../core/equal.ts"
import * as Hash from "../../core/hash.ts"
import { type Inspectable, toJSON } from "../../core/inspect.ts"
import { type Driver, Yieldable } from "../../core/yieldable.ts"

interface EitherBase<out L, out R> extends Effect<R, L>, TransactionLike<R, L, never>, Inspectable {
  [Symbol.iterator](): YieldIterator<Either<R, L>, R>
}

/** An Either that holds an error. */
export interface Left<out L, out R> extends EitherBase<L, R> {
  readonly _tag: "Left"
  readonly left: L
}

/** An Either that holds a result. */
export interface Right<out L, out R> extends EitherBase<L, R> {
  readonly _tag: "Right"
  readonly right: R
}

/** A result `R` or an error `L`. As an effect, `Left` fails with its error. */
export type Either<R, L = never> = Left<L, R> | Right<L, R>

export declare namespace Either {
  /** The error type of the Either `T`. */
  type Left<T extends Either<any, any>> = [T] extends [Either<infer _R, infer L>] ? L : never
  /** The result type of the Either `T`. */
  type Right<T extends Either<any, any>> = [T] extends [Either<infer R, infer _L>] ? R : never
}

class RightValue<R> {
  static {
    Object.setPrototypeOf(this.prototype, Yieldable.prototype)
  }

  declare readonly right: R

  constructor(right: R) {
    this.right = right
  }

  get _tag(): "Right" {
    return "Right"
  }

  $effect(driver: Driver): Effect<R> {
    return driver.succeed(this.right)
  }

  [Equal.symbol](that: unknown): boolean {
    return that instanceof RightValue && Equal.areEqual(this.right, that.right)
  }

  [Hash.symbol](): number {
    return Hash.mix(Hash.hash(this.right), Hash.string("Right"))
  }

  toJSON(): unknown {
    return { _id: "Either", _tag: "Right", right: toJSON(this.right) }
  }
}

class LeftValue<L> extends Yieldable<never, L> {
  declare readonly left: L

  constructor(left: L) {
    super()
    this.left = left
  }

  get _tag(): "Left" {
    return "Left"
  }

  $effect(driver: Driver): Effect<never, L> {
    return driver.fail(this.left)
  }

  [Equal.symbol](that: unknown): boolean {
    return that instanceof LeftValue && Equal.areEqual(this.left, that.left)
  }

  [Hash.symbol](): number {
    return Hash.mix(Hash.hash(this.left), Hash.string("Left"))
  }

  toJSON(): unknown {
    return { _id: "Either", _tag: "Left", left: toJSON(this.left) }
  }
}

/** An Either that holds a result. */
export const right = <R>(value: R): Either<R> => new RightValue(value) as unknown as Either<R>

/** An Either that holds an error. */
export const left = <L>(error: L): Either<never, L> =>
  new LeftValue(error) as unknown as Either<never, L>

/** Whether `value` is an Either. */
export const isEither = (value: unknown): value is Either<unknown, unknown> =>
  value instanceof RightValue || value instanceof LeftValue

/** Whether the Either holds a result. */
export const isRight = <R, L>(self: Either<R, L>): self is Right<L, R> => self._tag === "Right"

/** Whether the Either holds an error. */
export const isLeft = <R, L>(self: Either<R, L>): self is Left<L, R> => self._tag === "Left"
