// Tangled from content/book/v4/duration.mdx (793ddd6a)
import {
  type Amount,
  type DurationInput,
  MILLIS_IN,
  readAmount
} from "../../data/duration/input.ts"

/** A length of time as a sum of units. */
export interface DurationObject {
  readonly weeks?: number | undefined
  readonly days?: number | undefined
  readonly hours?: number | undefined
  readonly minutes?: number | undefined
  readonly seconds?: number | undefined
  readonly milliseconds?: number | undefined
  readonly microseconds?: number | undefined
  readonly nanoseconds?: number | undefined
}

/** Anything that stands for a duration. A number is milliseconds, and a bigint nanoseconds. */
export type Input = DurationInput | "Infinity" | "-Infinity" | DurationObject

/** Whole milliseconds or an infinity as a number, and anything finer as nanoseconds. */
export const tidy = (amount: Amount): Amount => {
  if (!amount) return 0
  if (typeof amount === "bigint" || Number.isInteger(amount) || !Number.isFinite(amount))
    return amount
  return BigInt(Math.sign(amount) * Math.round(Math.abs(amount) * 1e6)) || 0
}

/** Whether the amount is not an infinity. */
export const isBounded = (amount: Amount): boolean => amount !== Infinity && amount !== -Infinity

/** A tidy, finite amount in nanoseconds. */
export const nanosIn = (amount: Amount): bigint =>
  typeof amount === "bigint" ? amount : BigInt(amount) * 1_000_000n

/** The sum of two tidy amounts. */
export const add = (a: Amount, b: Amount): Amount =>
  (typeof a === "number" && typeof b === "number") || !isBounded(a) || !isBounded(b)
    ? Number(a) + Number(b)
    : nanosIn(a) + nanosIn(b)

const readObject = (units: DurationObject): Amount => {
  let millis = units.milliseconds ?? 0
  for (const unit of ["second", "minute", "hour", "day", "week"] as const) {
    millis += (units[`${unit}s`] ?? 0) * MILLIS_IN[unit]
  }
  const nanos = Math.round((units.microseconds ?? 0) * 1000 + (units.nanoseconds ?? 0))
  return nanos ? add(tidy(millis), Number.isFinite(nanos) ? BigInt(nanos) : nanos) : millis
}

/** The amount that `input` stands for, if it stands for one. */
export const read = (input: unknown): Amount | undefined => {
  if (input === "Infinity" || input === "-Infinity") return Number(input)
  const isObject = typeof input === "object" && input !== null && !Array.isArray(input)
  const amount = readAmount(input) ?? (isObject ? readObject(input) : undefined)
  return amount === undefined ? undefined : tidy(amount)
}

/** The amount that `input` stands for, in a form that Effect 3's functions accept. */
export const amountOf = (input: Input): Amount => {
  const amount = read(input)
  if (amount === undefined) throw new Error(`Invalid Input: ${String(input)}`)
  return amount
}

/** The length in milliseconds, with its sign and any fraction. */
export const toMillis = (self: Input): number => {
  const amount = amountOf(self)
  return typeof amount === "number" ? amount : Number(amount) / 1e6
}
