// Tangled from content/book/v4/equality.mdx (f875629b)
export { combine, type Hash, isHash, number, string, symbol } from "../core/hash.ts"
export { hash } from "./data/hash.ts"
