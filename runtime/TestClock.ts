// Tangled from content/book/effect/time/test-clock.mdx (467743d7)
export { adjust, currentTimeMillis, setTime, sleeps } from "./effect/time/test-clock.ts"
