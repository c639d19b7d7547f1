// Tangled from content/book/v4/duration.mdx (ed29eb4a)
import { dual } from "../../core/function.ts"
import { format as formatLength } from "../../data/duration/format.ts"
import type { Duration } from "../../data/duration/input.ts"
import { none, type Option, some } from "../../data/option/option.ts"
import { add, amountOf, type Input, isBounded, nanosIn, toMillis } from "./duration-input.ts"
import { fromAmount, Order } from "./duration.ts"

interface WithAnother<Out, That = Duration> {
  (that: That): (self: Duration) => Out
  (self: Duration, that: That): Out
}

/** The same length with the other sign. */
export const negate = (self: Duration): Duration => fromAmount(-amountOf(self))

/** One duration after the other. */
export const sum: WithAnother<Duration> = dual(2, (self: Duration, that: Duration) =>
  fromAmount(add(amountOf(self), amountOf(that)))
)

/** What is left of `self` after `that`, which may be negative. */
export const subtract: WithAnother<Duration> = dual(2, (self: Duration, that: Duration) =>
  sum(self, negate(that))
)

/** The duration scaled by a factor, to the nearest nanosecond. */
export const times: WithAnother<Duration, number> = dual(2, (self: Duration, factor: number) => {
  const amount = amountOf(self)
  const isExact = typeof amount === "bigint" && Number.isInteger(factor)
  return fromAmount(isExact ? amount * BigInt(factor) : toMillis(self) * factor)
})

const comparing = (holds: (order: number) => boolean): WithAnother<boolean> =>
  dual(2, (self: Duration, that: Duration) => holds(Order(self, that)))

/** Whether the two are the same length, with the same sign. */
export const equals: WithAnother<boolean> = comparing((order) => order === 0)
/** Whether `self` is less than `that`. */
export const isLessThan: WithAnother<boolean> = comparing((order) => order < 0)
/** Whether `self` is at most `that`. */
export const isLessThanOrEqualTo: WithAnother<boolean> = comparing((order) => order <= 0)
/** Whether `self` is more than `that`. */
export const isGreaterThan: WithAnother<boolean> = comparing((order) => order > 0)
/** Whether `self` is at least `that`. */
export const isGreaterThanOrEqualTo: WithAnother<boolean> = comparing((order) => order >= 0)

/** Whether the duration lies within the bounds, which count as inside. */
export const between: WithAnother<boolean, { minimum: Duration; maximum: Duration }> = dual(
  2,
  (self: Duration, bounds: { minimum: Duration; maximum: Duration }) =>
    Order(self, bounds.minimum) >= 0 && Order(self, bounds.maximum) <= 0
)

/** Whether the duration is below zero. */
export const isNegative = (self: Duration): boolean => amountOf(self) < 0

/** Whether the duration is neither of the infinities. */
export const isFinite = (self: Duration): boolean => isBounded(amountOf(self))

/** The length in seconds, with its sign and any fraction. */
export const toSeconds = (self: Input): number => toMillis(self) / 1000

/** The length in nanoseconds. Throws for an infinite duration. */
export const toNanosUnsafe = (self: Input): bigint => {
  const amount = amountOf(self)
  if (!isBounded(amount)) throw new Error("Cannot convert infinite duration to nanos")
  return nanosIn(amount)
}

/** The length in nanoseconds, unless it is infinite. */
export const toNanos = (self: Input): Option<bigint> =>
  isBounded(amountOf(self)) ? some(toNanosUnsafe(self)) : none()

/** The duration in days, hours and so on down, such as `-1m 30s`. */
export const format = (self: Duration): string =>
  isNegative(self) ? `-${formatLength(negate(self))}` : formatLength(self)
