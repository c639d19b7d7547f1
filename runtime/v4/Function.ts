// Tangled from content/book/v4/index.mdx (7868eb6d)
export * from "../core/function.ts"
export type { FunctionN } from "./data/function.ts"
export { flow, pipe } from "../core/pipe.ts"
