// Tangled from content/book/data/duration/arithmetic.mdx (b5ddc491)
import { dual } from "../../core/function.ts"
import type { Equivalence as EquivalenceOf } from "../equivalence.ts"
import { none, type Option, some } from "../option/option.ts"
import type { Order as OrderOf } from "../order.ts"
import { unsafeToNanos } from "./convert.ts"
import { decode, fromAmount } from "./duration.ts"
import type { Amount, Duration, DurationInput } from "./input.ts"
import { amountOf, roundNanos, toMillis } from "./input.ts"

interface Operation<That, Result> {
  (that: That): (self: DurationInput) => Result
  (self: DurationInput, that: That): Result
}

interface Cases<A, B> {
  readonly onMillis: (millis: number) => A
  readonly onNanos: (nanos: bigint) => B
}

interface PairCases<A, B> {
  readonly onMillis: (self: number, that: number) => A
  readonly onNanos: (self: bigint, that: bigint) => B
}

const inOneUnit = <A, B>(
  self: DurationInput,
  that: DurationInput,
  cases: PairCases<A, B>
): A | B => {
  const a = amountOf(self)
  const b = amountOf(that)
  if (typeof a === "number" && typeof b === "number") return cases.onMillis(a, b)
  if (a === Infinity || b === Infinity) return cases.onMillis(toMillis(a), toMillis(b))
  return cases.onNanos(unsafeToNanos(a), unsafeToNanos(b))
}

/** Calls the case for the unit that the Duration is stored in. Infinity counts as milliseconds. */
export const match: {
  <A, B>(cases: Cases<A, B>): (self: DurationInput) => A | B
  <A, B>(self: DurationInput, cases: Cases<A, B>): A | B
} = dual(2, <A, B>(self: DurationInput, cases: Cases<A, B>) => {
  const amount = amountOf(self)
  return typeof amount === "number" ? cases.onMillis(amount) : cases.onNanos(amount)
})

/** Calls one case with both Durations in the same unit. */
export const matchWith: {
  <A, B>(that: DurationInput, cases: PairCases<A, B>): (self: DurationInput) => A | B
  <A, B>(self: DurationInput, that: DurationInput, cases: PairCases<A, B>): A | B
} = dual(3, inOneUnit)

const ADD: PairCases<number, bigint> = { onMillis: (a, b) => a + b, onNanos: (a, b) => a + b }
const SUBTRACT: PairCases<number, bigint> = { onMillis: (a, b) => a - b, onNanos: (a, b) => a - b }

/** The two Durations end to end. */
export const sum: Operation<DurationInput, Duration> = dual(
  2,
  (self: DurationInput, that: DurationInput) => fromAmount(inOneUnit(self, that, ADD))
)

/** What is left of `self` after `that`, or zero if nothing is. */
export const subtract: Operation<DurationInput, Duration> = dual(
  2,
  (self: DurationInput, that: DurationInput) => fromAmount(inOneUnit(self, that, SUBTRACT))
)

/** The Duration multiplied by a factor. */
export const times: Operation<number, Duration> = dual(2, (self: DurationInput, factor: number) => {
  const amount = amountOf(self)
  if (typeof amount === "number") return fromAmount(amount * factor)
  return fromAmount(
    Number.isInteger(factor) ? amount * BigInt(factor) : roundNanos(Number(amount) * factor)
  )
})

const quotient = (amount: Amount, by: number): Amount => {
  if (typeof amount === "number") return amount / by
  return by !== 0 && Number.isInteger(by) ? amount / BigInt(by) : roundNanos(Number(amount) / by)
}

/** The Duration divided by a number. Dividing by zero gives infinity. */
export const unsafeDivide: Operation<number, Duration> = dual(
  2,
  (self: DurationInput, by: number) => fromAmount(quotient(amountOf(self), by))
)

/**
 * The Duration divided by a number, or `None` if that is zero or not finite.
 * A Duration stored in nanoseconds can be divided only by a positive integer.
 */
export const divide: Operation<number, Option<Duration>> = dual(
  2,
  (self: DurationInput, by: number) => {
    const amount = amountOf(self)
    const isValid =
      typeof amount === "number" ? by !== 0 && Number.isFinite(by) : by > 0 && Number.isInteger(by)
    return isValid ? some(fromAmount(quotient(amount, by))) : none()
  }
)

const sign = (a: Amount, b: Amount): -1 | 0 | 1 => (a < b ? -1 : a > b ? 1 : 0)
const SIGN: PairCases<-1 | 0 | 1, -1 | 0 | 1> = { onMillis: sign, onNanos: sign }
const compare = (self: DurationInput, that: DurationInput): -1 | 0 | 1 =>
  inOneUnit(self, that, SIGN)

const comparison = (accepts: (sign: number) => boolean): Operation<DurationInput, boolean> =>
  dual(2, (self: DurationInput, that: DurationInput) => accepts(compare(self, that)))

/** Orders Durations from the shortest to the longest. */
export const Order: OrderOf<Duration> = compare

/** Whether two Durations have the same length. */
export const Equivalence: EquivalenceOf<Duration> = (self, that) => compare(self, that) === 0

/** Whether two inputs have the same length. */
export const equals: Operation<DurationInput, boolean> = comparison((sign) => sign === 0)

/** Whether `self` is shorter than `that`. */
export const lessThan: Operation<DurationInput, boolean> = comparison((sign) => sign < 0)

/** Whether `self` is no longer than `that`. */
export const lessThanOrEqualTo: Operation<DurationInput, boolean> = comparison((sign) => sign <= 0)

/** Whether `self` is longer than `that`. */
export const greaterThan: Operation<DurationInput, boolean> = comparison((sign) => sign > 0)

/** Whether `self` is no shorter than `that`. */
export const greaterThanOrEqualTo: Operation<DurationInput, boolean> = comparison(
  (sign) => sign >= 0
)

/** The shorter of the two, or `self` if they tie. */
export const min: Operation<DurationInput, Duration> = dual(
  2,
  (self: DurationInput, that: DurationInput) => decode(compare(self, that) <= 0 ? self : that)
)

/** The longer of the two, or `self` if they tie. */
export const max: Operation<DurationInput, Duration> = dual(
  2,
  (self: DurationInput, that: DurationInput) => decode(compare(self, that) >= 0 ? self : that)
)

interface Bounds {
  minimum: DurationInput
  maximum: DurationInput
}

/** Whether the Duration is within the bounds, both included. */
export const between: Operation<Bounds, boolean> = dual(
  2,
  (self: DurationInput, bounds: Bounds) =>
    compare(self, bounds.minimum) >= 0 && compare(self, bounds.maximum) <= 0
)

/** The nearest Duration within the bounds. */
export const clamp: Operation<Bounds, Duration> = dual(2, (self: DurationInput, bounds: Bounds) =>
  min(bounds.maximum, max(bounds.minimum, self))
)
