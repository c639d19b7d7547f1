// Tangled from content/book/fiber/exit.mdx (27683a2e)
import type { Effect, YieldIterator } from "../core/effect-type.ts"
import * as Equal from "../core/equal.ts"
import * as Hash from "../core/hash.ts"
import { type Inspectable, toJSON } from "../core/inspect.ts"
import { handOver, Yieldable } from "../core/yieldable.ts"
import * as Cause from "./cause.ts"
import { running } from "./running.ts"

/** The end of an effect that gave a value. */
export interface Success<out A, out E> extends Effect<A, E>, Inspectable {
  readonly _tag: "Success"
  readonly value: A
}

/** The end of an effect that failed, died or was interrupted. */
export interface Failure<out A, out E> extends Effect<A, E>, Inspectable {
  readonly _tag: "Failure"
  readonly cause: Cause.Cause<E>
}

/** How an effect ended. Running an Exit ends the same way again. */
export type Exit<A, E = never> = Success<A, E> | Failure<A, E>

export interface Succeeded<A> extends Yieldable<A> {}

export class Succeeded<A> implements Success<A, never> {
  static {
    Object.setPrototypeOf(this.prototype, Yieldable.prototype)
  }

  declare readonly value: A

  constructor(value: A) {
    this.value = value
  }

  get _tag(): "Success" {
    return "Success"
  }

  [Symbol.iterator](): YieldIterator<Effect<A>, A> {
    const fiber = running.fiber
    const finished = fiber !== undefined && --fiber.fuel > 0
    return handOver<Effect<A>, A>(finished ? this.value : this, finished)
  }

  $effect(): this {
    return this
  }

  [Equal.symbol](that: unknown): boolean {
    return that instanceof Succeeded && Equal.areEqual(this.value, that.value)
  }

  [Hash.symbol](): number {
    return Hash.mix(Hash.string("Success"), Hash.hash(this.value))
  }

  toJSON(): unknown {
    return { _id: "Exit", _tag: "Success", value: toJSON(this.value) }
  }
}

export class Failed<E> extends Yieldable<never, E> implements Failure<never, E> {
  declare readonly cause: Cause.Cause<E>

  constructor(cause: Cause.Cause<E>) {
    super()
    this.cause = cause
  }

  get _tag(): "Failure" {
    return "Failure"
  }

  $effect(): this {
    return this
  }

  [Equal.symbol](that: unknown): boolean {
    return that instanceof Failed && Equal.areEqual(this.cause, that.cause)
  }

  [Hash.symbol](): number {
    return Hash.mix(Hash.string("Failure"), Hash.hash(this.cause))
  }

  toJSON(): unknown {
    return { _id: "Exit", _tag: "Failure", cause: this.cause.toJSON() }
  }
}

/** The Exit that gives `value`. */
export const succeed = <A>(value: A): Exit<A> => new Succeeded(value)

/** The Exit that ends with `cause`. */
export const failCause = <E>(cause: Cause.Cause<E>): Exit<never, E> => new Failed(cause)

/** The Exit that fails with an expected error. */
export const fail = <E>(error: E): Exit<never, E> => new Failed(Cause.fail(error))

/** The Exit that ends with a defect. */
export const die = (defect: unknown): Exit<never> => new Failed(Cause.die(defect))

/** The Exit that succeeds with nothing to give. */
export const unit: Exit<void> = succeed(undefined)

/** Whether `value` is an Exit. */
export const isExit = (value: unknown): value is Exit<unknown, unknown> =>
  value instanceof Succeeded || value instanceof Failed
