// Tangled from content/book/effect/time/clock.mdx (415da186)
export {
  Clock,
  ClockTypeId,
  clockWith,
  currentTimeMillis,
  currentTimeNanos,
  make,
  sleep
} from "./effect/time/clock-service.ts"
