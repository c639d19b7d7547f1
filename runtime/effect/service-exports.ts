// Tangled from content/book/effect/service-exports.mdx (7a1b94d7)
export { clockWith, delay, sleep, timed, withClock, withClockScoped } from "./time/clock-service.ts"
export * from "./time/timeout.ts"
