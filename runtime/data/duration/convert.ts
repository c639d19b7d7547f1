// Tangled from content/book/data/duration/index.mdx (54f3e93f)
import { none, type Option, some } from "../option/option.ts"
import { amountOf, type DurationInput, MILLIS_IN, toMillis } from "./input.ts"

const lengthIn = (self: DurationInput, millisInUnit: number): number => {
  const amount = amountOf(self)
  return typeof amount === "number" ? amount / millisInUnit : Number(amount) / (millisInUnit * 1e6)
}

/** The length in seconds. */
export const toSeconds = (self: DurationInput): number => lengthIn(self, MILLIS_IN.second)

/** The length in minutes. */
export const toMinutes = (self: DurationInput): number => lengthIn(self, MILLIS_IN.minute)

/** The length in hours. */
export const toHours = (self: DurationInput): number => lengthIn(self, MILLIS_IN.hour)

/** The length in days of 24 hours. */
export const toDays = (self: DurationInput): number => lengthIn(self, MILLIS_IN.day)

/** The length in weeks. */
export const toWeeks = (self: DurationInput): number => lengthIn(self, MILLIS_IN.week)

/** The length in nanoseconds. Throws if it is infinite. */
export const unsafeToNanos = (self: DurationInput): bigint => {
  const amount = amountOf(self)
  if (amount === Infinity) throw new Error("Cannot convert infinite duration to nanos")
  return typeof amount === "bigint" ? amount : BigInt(amount) * 1_000_000n
}

/** The length in nanoseconds, or `None` if it is infinite. */
export const toNanos = (self: DurationInput): Option<bigint> =>
  toMillis(self) === Infinity ? none() : some(unsafeToNanos(self))

/** The length as whole seconds and the nanoseconds left over, like `process.hrtime`. */
export const toHrTime = (self: DurationInput): [seconds: number, nanos: number] => {
  if (amountOf(self) === Infinity) return [Infinity, 0]
  const nanos = unsafeToNanos(self)
  return [Number(nanos / 1_000_000_000n), Number(nanos % 1_000_000_000n)]
}
