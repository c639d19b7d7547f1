// Tangled from content/book/data/duration/index.mdx (e588e3e0)
export * from "./data/duration/arithmetic.ts"
export * from "./data/duration/convert.ts"
export {
  days,
  decode,
  decodeUnknown,
  hours,
  infinity,
  isFinite,
  isZero,
  micros,
  millis,
  minutes,
  nanos,
  seconds,
  weeks,
  zero
} from "./data/duration/duration.ts"
export * from "./data/duration/format.ts"
export {
  type Duration,
  type DurationInput,
  type DurationValue,
  isDuration,
  toMillis,
  type Unit
} from "./data/duration/input.ts"
export * from "./data/duration/iso.ts"
