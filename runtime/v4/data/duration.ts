// Tangled from content/book/v4/duration.mdx (6ccfc40c)
import * as Equal from "../../core/equal.ts"
import * as Hash from "../../core/hash.ts"
import { InspectableBase } from "../../core/inspect.ts"
import {
  type Amount,
  type Duration,
  type DurationValue,
  isDuration,
  MILLIS_IN
} from "../../data/duration/input.ts"
import { none, type Option, some } from "../../data/option/option.ts"
import { amountOf, type Input, isBounded, nanosIn, read, tidy } from "./duration-input.ts"

class Signed extends InspectableBase implements Duration {
  declare readonly value: DurationValue
  constructor(amount: Amount) {
    super()
    if (typeof amount === "bigint") this.value = { _tag: "Nanos", nanos: amount }
    else
      this.value = amount === Infinity ? { _tag: "Infinity" } : { _tag: "Millis", millis: amount }
  }
  get "~duration"(): true {
    return true
  }
  [Equal.symbol](that: unknown): boolean {
    return isDuration(that) && Order(this, that) === 0
  }
  [Hash.symbol](): number {
    const amount = amountOf(this)
    if (!isBounded(amount)) return amount > 0 ? Hash.array([Infinity, 0]) : -1
    const total = nanosIn(amount)
    return Hash.array([Number(total / 1_000_000_000n), Number(total % 1_000_000_000n)])
  }
  toString(): string {
    const amount = amountOf(this)
    return isBounded(amount) ? `${amount} ${this.value._tag.toLowerCase()}` : String(amount)
  }
  toJSON(): unknown {
    const amount = amountOf(this)
    if (amount === -Infinity) return { _id: "Duration", _tag: "NegativeInfinity" }
    return {
      _id: "Duration",
      ...this.value,
      ...(typeof amount === "bigint" && { nanos: `${amount}` })
    }
  }
}

/** The duration of `amount` milliseconds, or nanoseconds if it is a bigint. */
export const fromAmount = (amount: Amount): Duration => new Signed(tidy(amount))

/** Orders durations from the most negative to the longest. */
export const Order = (self: Duration, that: Duration): -1 | 0 | 1 => {
  const [a, b] = [amountOf(self), amountOf(that)].map((each) =>
    isBounded(each) ? nanosIn(each) : each
  )
  return a < b ? -1 : a > b ? 1 : 0
}

/** The duration that `input` stands for. Throws if there is none. */
export const fromInputUnsafe = (input: Input): Duration =>
  isDuration(input) ? input : fromAmount(amountOf(input))

/** The duration that `input` stands for, if there is one. */
export const fromInput = (input: Input): Option<Duration> =>
  read(input) === undefined ? none() : some(fromInputUnsafe(input))

/** No time. */
export const zero: Duration = fromAmount(0)
/** Longer than any other duration. */
export const infinity: Duration = fromAmount(Infinity)
/** Less than any other duration. */
export const negativeInfinity: Duration = fromAmount(-Infinity)
/** So many nanoseconds. */
export const nanos = (count: bigint): Duration => fromAmount(count)
/** So many microseconds. */
export const micros = (count: bigint): Duration => fromAmount(count * 1000n)
/** So many milliseconds. */
export const millis = (count: number): Duration => fromAmount(count)
/** So many seconds. */
export const seconds = (count: number): Duration => fromAmount(count * MILLIS_IN.second)
/** So many minutes. */
export const minutes = (count: number): Duration => fromAmount(count * MILLIS_IN.minute)
/** So many hours. */
export const hours = (count: number): Duration => fromAmount(count * MILLIS_IN.hour)
/** So many days of 24 hours. */
export const days = (count: number): Duration => fromAmount(count * MILLIS_IN.day)
/** So many weeks. */
export const weeks = (count: number): Duration => fromAmount(count * MILLIS_IN.week)
