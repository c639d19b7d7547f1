// Tangled from content/book/data/duration/index.mdx (1f8f4a58)
import * as Equal from "../../core/equal.ts"
import * as Hash from "../../core/hash.ts"
import { InspectableBase } from "../../core/inspect.ts"
import { none, type Option, some } from "../option/option.ts"
import { toHrTime } from "./convert.ts"
import { format } from "./format.ts"
import type { Amount, Duration, DurationInput, DurationValue } from "./input.ts"
import { amountOf, isDuration, MILLIS_IN, readAmount, settle } from "./input.ts"

class Span extends InspectableBase implements Duration {
  declare readonly value: DurationValue

  constructor(value: DurationValue) {
    super()
    this.value = value
  }

  get "~duration"(): true {
    return true
  }

  [Equal.symbol](that: unknown): boolean {
    return isDuration(that) && String(toHrTime(this)) === String(toHrTime(that))
  }

  [Hash.symbol](): number {
    return Hash.array(toHrTime(this))
  }

  override toString(): string {
    return `Duration(${format(this)})`
  }

  toJSON(): unknown {
    return this.value._tag === "Nanos"
      ? { _id: "Duration", _tag: "Nanos", hrtime: toHrTime(this) }
      : { _id: "Duration", ...this.value }
  }
}

/** No time at all. */
export const zero: Duration = new Span({ _tag: "Millis", millis: 0 })

/** Longer than every other Duration. */
export const infinity: Duration = new Span({ _tag: "Infinity" })

export const fromAmount = (raw: Amount): Duration => {
  const amount = settle(raw)
  if (typeof amount === "bigint") return new Span({ _tag: "Nanos", nanos: amount })
  if (amount === Infinity) return infinity
  return amount === 0 ? zero : new Span({ _tag: "Millis", millis: amount })
}

/** The Duration that `input` stands for. Throws, with the input as the cause, if there is none. */
export const decode = (input: DurationInput): Duration =>
  isDuration(input) ? input : fromAmount(amountOf(input))

/** The Duration that `input` stands for, or `None` if it is not a `DurationInput`. */
export const decodeUnknown = (input: unknown): Option<Duration> => {
  const amount = readAmount(input)
  return amount === undefined ? none() : some(fromAmount(amount))
}

/** A number of nanoseconds. */
export const nanos = (nanos: bigint): Duration => fromAmount(nanos)

/** A number of microseconds. */
export const micros = (micros: bigint): Duration => fromAmount(micros * 1000n)

/** A number of milliseconds. */
export const millis = (millis: number): Duration => fromAmount(millis)

/** A number of seconds. */
export const seconds = (seconds: number): Duration => fromAmount(seconds * MILLIS_IN.second)

/** A number of minutes. */
export const minutes = (minutes: number): Duration => fromAmount(minutes * MILLIS_IN.minute)

/** A number of hours. */
export const hours = (hours: number): Duration => fromAmount(hours * MILLIS_IN.hour)

/** A number of days of 24 hours. */
export const days = (days: number): Duration => fromAmount(days * MILLIS_IN.day)

/** A number of weeks. */
export const weeks = (weeks: number): Duration => fromAmount(weeks * MILLIS_IN.week)

/** Whether the Duration ends. */
export const isFinite = (self: Duration): boolean => self.value._tag !== "Infinity"

/** Whether the Duration is no time at all. */
export const isZero = (self: Duration): boolean => amountOf(self) === 0
