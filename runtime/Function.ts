// Tangled from content/book/core/functions.mdx (e8ca3767)
export * from "./core/function.ts"
export { flow, pipe } from "./core/pipe.ts"
