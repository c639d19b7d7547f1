// Tangled from content/book/v4/values.mdx (e239e080)
export {
  between,
  clamp,
  divide,
  Equivalence,
  greaterThan as isGreaterThan,
  greaterThanOrEqualTo as isGreaterThanOrEqualTo,
  isNumber,
  lessThan as isLessThan,
  lessThanOrEqualTo as isLessThanOrEqualTo,
  max,
  min,
  multiply,
  Order,
  parse,
  round,
  subtract,
  sum,
  sumAll
} from "../Number.ts"
