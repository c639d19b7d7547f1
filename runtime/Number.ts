// Tangled from content/book/data/number.mdx (9ba831e6)
export * from "./data/number/arithmetic.ts"
export * from "./data/number/compare.ts"
export * from "./data/number/decimal.ts"
export { isNumber } from "./data/predicate.ts"
