// Tangled from content/book/fiber/cause.mdx (457dbc91)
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
