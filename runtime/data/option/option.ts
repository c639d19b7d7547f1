// Tangled from content/book/data/option.mdx (8b19a917)
import type { Effect, TransactionLike, YieldIterator } from "../../core/effect-type.ts"
import * as Equal from "../../core/equal.ts"
import { NoSuchElementException } from "../../core/errors.ts"
import * as Hash from "../../core/hash.ts"
import { type Inspectable, toJSON } from "../../core/inspect.ts"
import { type Driver, Yieldable } from "../../core/yieldable.ts"

interface OptionBase<out A>
  extends
    Effect<A, NoSuchElementException>,
    TransactionLike<A, NoSuchElementException, never>,
    Inspectable {
  [Symbol.iterator](): YieldIterator<Option<A>, A>
}

/** An Option that holds a value. */
export interface Some<out A> extends OptionBase<A> {
  readonly _tag: "Some"
  readonly value: A
}

/** An Option that holds nothing. */
export interface None<out A> extends OptionBase<A> {
  readonly _tag: "None"
}

/** A value that may be absent. As an effect, `None` fails with `NoSuchElementException`. */
export type Option<A> = None<A> | Some<A>

export declare namespace Option {
  /** The type that the Option `T` may hold. */
  type Value<T extends Option<any>> = [T] extends [Option<infer A>] ? A : never
}

class SomeValue<A> {
  static {
    Object.setPrototypeOf(this.prototype, Yieldable.prototype)
  }

  declare readonly value: A

  constructor(value: A) {
    this.value = value
  }

  get _tag(): "Some" {
    return "Some"
  }

  $effect(driver: Driver): Effect<A> {
    return driver.succeed(this.value)
  }

  [Equal.symbol](that: unknown): boolean {
    return that instanceof SomeValue && Equal.areEqual(this.value, that.value)
  }

  [Hash.symbol](): number {
    return Hash.mix(Hash.hash(this.value), Hash.string("Some"))
  }

  toJSON(): unknown {
    return { _id: "Option", _tag: "Some", value: toJSON(this.value) }
  }
}

class NoValue extends Yieldable<never, NoSuchElementException> {
  get _tag(): "None" {
    return "None"
  }

  $effect(driver: Driver): Effect<never, NoSuchElementException> {
    return driver.fail(new NoSuchElementException())
  }

  [Equal.symbol](that: unknown): boolean {
    return that instanceof NoValue
  }

  [Hash.symbol](): number {
    return Hash.string("None")
  }

  toJSON(): unknown {
    return { _id: "Option", _tag: "None" }
  }
}

const NONE = new NoValue() as unknown as Option<never>

/** An Option that holds `value`, even if that is `null` or `undefined`. */
export const some = <A>(value: A): Option<A> => new SomeValue(value) as unknown as Option<A>

/** The Option that holds nothing. */
export const none = <A = never>(): Option<A> => NONE

/** Whether `value` is an Option. */
export const isOption = (value: unknown): value is Option<unknown> =>
  value instanceof SomeValue || value instanceof NoValue

/** Whether the Option holds a value. */
export const isSome = <A>(self: Option<A>): self is Some<A> => self._tag === "Some"

/** Whether the Option holds nothing. */
export const isNone = <A>(self: Option<A>): self is None<A> => self._tag === "None"
