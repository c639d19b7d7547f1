// Tangled from content/book/effect/service-exports.mdx (56ffa73d)
export { clockWith, delay, sleep, timed, withClock, withClockScoped } from "./time/clock-service.ts"
export * from "./time/timeout.ts"
export * from "./schedule/retry.ts"
export { withRandom, withRandomScoped } from "./random.ts"
export * from "./layer/provide.ts"
