// Tangled from content/book/data/duration/text.mdx (14c05b0a)
import { unsafeToNanos } from "./convert.ts"
import { amountOf, type DurationInput } from "./input.ts"

/** The Duration broken into units. Every part of an infinite one is `Infinity`. */
export const parts = (
  self: DurationInput
): {
  days: number
  hours: number
  minutes: number
  seconds: number
  millis: number
  nanos: number
} => {
  const total = amountOf(self) === Infinity ? undefined : unsafeToNanos(self)
  const part = (unit: bigint, limit?: bigint): number =>
    total === undefined ? Infinity : Number(limit ? (total / unit) % limit : total / unit)
  return {
    days: part(86_400_000_000_000n),
    hours: part(3_600_000_000_000n, 24n),
    minutes: part(60_000_000_000n, 60n),
    seconds: part(1_000_000_000n, 60n),
    millis: part(1_000_000n, 1000n),
    nanos: part(1n, 1_000_000n)
  }
}

const SUFFIXES = ["d", "h", "m", "s", "ms", "ns"]

/** The Duration for people, such as `"1h 30m"`, `"0"` or `"Infinity"`. */
export const format = (self: DurationInput): string => {
  if (amountOf(self) === Infinity) return "Infinity"
  const pieces = Object.values(parts(self)).flatMap((count, i) =>
    count ? count + SUFFIXES[i] : []
  )
  return pieces.join(" ") || "0"
}
