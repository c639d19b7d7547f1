// Tangled from content/book/effect/time/test-clock.mdx (886c63d0)
export { TestContext } from "./effect/time/test-clock.ts"
