// Tangled from content/book/v4/values.mdx (6bcd1f60)
export { sumAll } from "../data/number/arithmetic.ts"
export { clamp, Order } from "../data/number/compare.ts"
export { parse, round } from "../data/number/decimal.ts"
export * from "./data/number.ts"
