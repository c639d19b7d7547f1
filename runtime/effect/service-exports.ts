// Tangled from content/book/effect/service-exports.mdx (95e3ddb2)
export { clockWith, delay, sleep, timed, withClock, withClockScoped } from "./time/clock-service.ts"
export * from "./time/timeout.ts"
export * from "./schedule/retry.ts"
export { withRandom, withRandomScoped } from "./random.ts"
export * from "./layer/provide.ts"
export { Tag } from "./layer/accessors.ts"
export { Service } from "./layer/service.ts"
export { withConfigProvider, withConfigProviderScoped } from "./config/provider.ts"
export { withConsole, withConsoleScoped } from "./observe/console.ts"
export * from "./observe/fn.ts"
export * from "./observe/log.ts"
export {
  withTracer,
  withTracerEnabled,
  withTracerScoped,
  withTracerTiming
} from "./observe/tracer.ts"
export {
  annotateCurrentSpan,
  annotateSpans,
  currentParentSpan,
  currentSpan,
  useSpan,
  withParentSpan,
  withSpan
} from "./observe/with-span.ts"
