// Tangled from content/book/core/equality.mdx (1dbcf484)
export { type Equal, equals, equivalence, isEqual, symbol } from "./core/equal.ts"
