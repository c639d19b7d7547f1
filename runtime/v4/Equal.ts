// Tangled from content/book/v4/equality.mdx (60066d9a)
export { type Equal, isEqual, symbol } from "../core/equal.ts"
export * from "./data/equal.ts"
