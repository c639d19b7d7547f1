// Tangled from content/book/v4/services.mdx (b5358163)
export { add, empty, get, getOption, make, merge } from "../fiber/context-operations.ts"
export type { Context } from "../fiber/context.ts"
export * from "./services/service.ts"
