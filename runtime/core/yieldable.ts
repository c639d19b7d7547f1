// Tangled from content/book/core/yielding.mdx (b4621e51)
import type { AnyEffect, Effect, YieldIterator } from "./effect-type.ts"
import { InspectableBase } from "./inspect.ts"

class Handover {
  declare value: unknown
  declare done: boolean
  declare asked: boolean

  constructor(value: unknown, done: boolean) {
    this.value = value
    this.done = done
    this.asked = false
  }

  next(result: unknown): this {
    if (this.asked) {
      this.value = result
      this.done = true
    }
    this.asked = true
    return this
  }
}

/** An iterator that yields `value` once, or, if it is `finished`, returns it without yielding. */
export const handOver = <Y, A>(value: Y | A, finished: boolean): YieldIterator<Y, A> =>
  new Handover(value, finished) as YieldIterator<Y, A>

/** The part of a fiber that layers below the kernel may use. */
export interface Driver {
  succeed<A>(value: A): Effect<A>
  fail<E>(error: E): Effect<never, E>
}

export interface Yieldable<A, E, R> extends Effect<A, E, R> {}

/** The base of classes whose instances are effects. */
export abstract class Yieldable<A, E = never, R = never> extends InspectableBase {
  /** What running this value means. The driver is the running fiber. */
  abstract $effect(driver: Driver): Effect<A, E, R>

  [Symbol.iterator](): YieldIterator<Effect<A, E, R>, A> {
    return handOver<Effect<A, E, R>, A>(this, false)
  }

  toJSON(): unknown {
    return { _id: "Effect" }
  }
}

/** Whether `value` can be run as an effect. */
export const isEffect = (value: unknown): value is Effect<unknown, unknown, unknown> =>
  typeof (value as Partial<Yieldable<AnyEffect>> | undefined)?.$effect === "function"
