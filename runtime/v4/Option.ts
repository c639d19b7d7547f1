// Tangled from content/book/v4/values.mdx (93ef0ddf)
export {
  andThen,
  as,
  filter,
  firstSomeOf,
  flatMap,
  flatMapNullable as flatMapNullishOr,
  flatten,
  map,
  orElse,
  orElseSome,
  tap
} from "../data/option/chain.ts"
export { all, gen, zipWith } from "../data/option/combine.ts"
export {
  exists,
  getEquivalence as makeEquivalence,
  getOrder as makeOrder
} from "../data/option/compare.ts"
export {
  fromIterable,
  fromNullable as fromNullishOr,
  getOrElse,
  getOrNull,
  getOrThrow,
  getOrUndefined,
  liftPredicate,
  liftThrowable,
  match,
  toArray
} from "../data/option/convert.ts"
export * from "../data/option/option.ts"
export * from "./data/option.ts"
