// Tangled from content/book/v4/values.mdx (cbc4b96d)
export { sumAll } from "../data/number/arithmetic.ts"
export {
  clamp,
  Equivalence,
  greaterThan as isGreaterThan,
  lessThan as isLessThan,
  Order
} from "../data/number/compare.ts"
export { parse, round } from "../data/number/decimal.ts"
