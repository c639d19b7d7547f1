// Tangled from content/book/v4/duration.mdx (583e1997)
export { type Duration, type DurationValue, isDuration, type Unit } from "../data/duration/input.ts"
export { type DurationObject, type Input, toMillis } from "./data/duration-input.ts"
export * from "./data/duration-math.ts"
export {
  days,
  fromInput,
  fromInputUnsafe,
  hours,
  infinity,
  micros,
  millis,
  minutes,
  nanos,
  negativeInfinity,
  Order,
  seconds,
  weeks,
  zero
} from "./data/duration.ts"
