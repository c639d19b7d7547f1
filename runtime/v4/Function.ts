// Tangled from content/book/v4/index.mdx (9183a133)
export * from "../core/function.ts"
export { flow, pipe } from "../core/pipe.ts"
