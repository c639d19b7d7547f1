// Tangled from content/book/data/duration/index.mdx (4ae8b349)
import type { Equal } from "../../core/equal.ts"
import type { Inspectable } from "../../core/inspect.ts"
import type { Pipeable } from "../../core/pipe-types.ts"

/** A span of time: zero or more nanoseconds, or infinite. */
export interface Duration extends Equal, Pipeable, Inspectable {
  readonly "~duration": true
  readonly value: DurationValue
}

/** How a Duration is stored. Whole milliseconds avoid the cost of a `bigint`. */
export type DurationValue =
  | { readonly _tag: "Millis"; readonly millis: number }
  | { readonly _tag: "Nanos"; readonly nanos: bigint }
  | { readonly _tag: "Infinity" }

type Singular = "nano" | "micro" | "milli" | "second" | "minute" | "hour" | "day" | "week"

/** The units that a duration written as text may have. */
export type Unit = Singular | `${Singular}s`

/** A Duration, milliseconds, a `bigint` of nanoseconds, a high-resolution time, or text. */
export type DurationInput =
  | Duration
  | number
  | bigint
  | readonly [seconds: number, nanos: number]
  | `${number} ${Unit}`

/** Whether `value` is a Duration. */
export const isDuration = (value: unknown): value is Duration =>
  (value as Partial<Duration> | undefined)?.["~duration"] === true

export type Amount = number | bigint

export const MILLIS_IN = {
  milli: 1,
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: 86_400_000,
  week: 604_800_000
} as const

const TEXT = /^(-?\d+(?:\.\d+)?)\s+(nano|micro|milli|second|minute|hour|day|week)s?$/

export const roundNanos = (nanos: number): Amount =>
  nanos > 0 ? (nanos === Infinity ? nanos : BigInt(Math.round(nanos))) : 0

export const settle = (amount: Amount): Amount => {
  if (!(amount > 0)) return 0
  return typeof amount === "bigint" || Number.isInteger(amount) ? amount : roundNanos(amount * 1e6)
}

const readText = (text: string): Amount | undefined => {
  const [, count, unit] = TEXT.exec(text) ?? []
  if (count === undefined) return undefined
  if (unit !== "nano" && unit !== "micro") return +count * MILLIS_IN[unit as "milli"]
  const scale = unit === "nano" ? 1 : 1000
  return count.includes(".") ? roundNanos(+count * scale) : BigInt(count) * BigInt(scale)
}

const readPair = (seconds: unknown, nanos: unknown): Amount | undefined => {
  if (typeof seconds !== "number" || typeof nanos !== "number") return undefined
  if (!Number.isFinite(seconds + nanos)) return seconds + nanos
  const whole = Math.trunc(seconds)
  return BigInt(whole) * 1_000_000_000n + BigInt(Math.round((seconds - whole) * 1e9 + nanos))
}

export const readAmount = (input: unknown): Amount | undefined => {
  if (typeof input === "number" || typeof input === "bigint") return input
  if (typeof input === "string") return readText(input)
  if (isDuration(input)) {
    const { value } = input
    return value._tag === "Millis" ? value.millis : value._tag === "Nanos" ? value.nanos : Infinity
  }
  return Array.isArray(input) && input.length === 2 ? readPair(input[0], input[1]) : undefined
}

export const amountOf = (input: DurationInput): Amount => {
  const amount = readAmount(input)
  if (amount === undefined) throw new Error("Invalid DurationInput", { cause: input })
  return settle(amount)
}

/** The length in milliseconds, which may be fractional or `Infinity`. */
export const toMillis = (self: DurationInput): number => {
  const amount = amountOf(self)
  return typeof amount === "number" ? amount : Number(amount) / 1e6
}
