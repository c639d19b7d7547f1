// Tangled from content/book/v4/values.mdx (de27d1e7)
export {
  andThen,
  as,
  asVoid,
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
export {
  all,
  bind,
  bindTo,
  Do,
  gen,
  let,
  zipLeft,
  zipRight,
  zipWith
} from "../data/option/combine.ts"
export {
  containsWith,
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
  getOrThrowWith,
  getOrUndefined,
  liftPredicate,
  liftThrowable,
  match,
  toArray
} from "../data/option/convert.ts"
export * from "../data/option/option.ts"
export * from "./data/option.ts"
