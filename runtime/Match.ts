// Tangled from content/book/data/match/index.mdx (6e2c1cb8)
export {
  either,
  exhaustive,
  type Matcher,
  option,
  orElse,
  orElseAbsurd,
  type,
  value,
  withReturnType
} from "./data/match/matcher.ts"
export type { SafeRefinement } from "./data/match/narrow.ts"
export * from "./data/match/patterns.ts"
export * from "./data/match/tags.ts"
export {
  isBigInt as bigint,
  isBoolean as boolean,
  isDate as date,
  isNull as null,
  isNumber as number,
  isRecord as record,
  isString as string,
  isSymbol as symbol,
  isUndefined as undefined
} from "./data/predicate.ts"
