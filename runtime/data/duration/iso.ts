// Tangled from content/book/data/duration/text.mdx (d292b9e6)
import { none, type Option, some } from "../option/option.ts"
import { fromAmount } from "./duration.ts"
import { parts } from "./format.ts"
import { amountOf, type Duration, type DurationInput } from "./input.ts"

const field = (count: number, letter: string): string =>
  count >= 1 ? Math.floor(count) + letter : ""

/** The Duration in ISO 8601. Throws a `RangeError` if it is infinite. */
export const unsafeFormatIso = (self: DurationInput): string => {
  if (amountOf(self) === Infinity) throw new RangeError("Cannot format infinite duration")
  const { days, hours, minutes, seconds, millis, nanos } = parts(self)
  const inYear = days % 365
  const inMonth = inYear % 30
  const date =
    field(days / 365, "Y") +
    field(inYear / 30, "M") +
    field(inMonth / 7, "W") +
    field(inMonth % 7, "D")
  const fraction = `.${String(millis * 1e6 + nanos).padStart(9, "0")}`.replace(/\.?0*$/, "")
  const time =
    field(hours, "H") + field(minutes, "M") + (seconds || fraction ? `${seconds}${fraction}S` : "")
  return time ? `P${date}T${time}` : `P${date || "T0S"}`
}

/** The Duration in ISO 8601, or `None` if it is infinite. */
export const formatIso = (self: DurationInput): Option<string> =>
  amountOf(self) === Infinity ? none() : some(unsafeFormatIso(self))

const ISO =
  /^P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d+))?S)?)?$/
const SECONDS_IN_FIELD = [31_536_000n, 2_592_000n, 604_800n, 86_400n, 3600n, 60n, 1n]

/** Reads an ISO 8601 duration. Only the seconds may have a fraction. */
export const fromIso = (iso: string): Option<Duration> => {
  const fields = ISO.exec(iso)
  if (fields === null) return none()
  const seconds = SECONDS_IN_FIELD.reduce(
    (sum, size, i) => sum + size * BigInt(fields[i + 1] ?? 0),
    0n
  )
  const nanos = seconds * 1_000_000_000n + BigInt((fields[8] ?? "").padEnd(9, "0").slice(0, 9))
  return some(fromAmount(nanos % 1_000_000n === 0n ? Number(nanos / 1_000_000n) : nanos))
}
