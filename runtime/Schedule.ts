// Tangled from content/book/effect/time/schedules.mdx (01a1fcf5)
export * from "./effect/schedule/adapt.ts"
export * from "./effect/schedule/basic.ts"
export * from "./effect/schedule/combine.ts"
export { isSchedule, type Schedule } from "./effect/schedule/machine.ts"
export * from "./effect/schedule/run.ts"
