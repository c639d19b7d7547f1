// Tangled from content/book/v4/time.mdx (2fe7176e)
export { jittered } from "../effect/schedule/adapt.ts"
export { forever, recurs } from "../effect/schedule/basic.ts"
export * from "./effect/schedule.ts"
