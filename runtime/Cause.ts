// Tangled from content/book/fiber/cause.mdx (bf5fe2bc)
export {
  IllegalArgumentException,
  NoSuchElementException,
  RuntimeException,
  YieldableError
} from "./core/errors.ts"
export {
  type Cause,
  type Die,
  die,
  type Empty,
  empty,
  type Fail,
  fail,
  type Interrupt,
  interrupt,
  isCause,
  type Parallel,
  parallel,
  type Sequential,
  sequential
} from "./fiber/cause.ts"
export * from "./fiber/cause-collections.ts"
export * from "./fiber/cause-queries.ts"
export { flatMap, map, match } from "./fiber/cause-fold.ts"
export * from "./fiber/exceptions.ts"
export { pretty } from "./fiber/pretty.ts"
