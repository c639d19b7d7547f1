// Tangled from content/book/v4/cause.mdx (d41b88f8)
export { map } from "../fiber/cause-fold.ts"
export {
  failureOption as findErrorOption,
  isDie as hasDies,
  isFailure as hasFails,
  isInterrupted as hasInterrupts
} from "../fiber/cause-queries.ts"
export {
  type Cause,
  type Die,
  die,
  empty,
  type Fail,
  fail,
  type Interrupt,
  isCause,
  type Reason
} from "../fiber/cause.ts"
export {
  findDefect,
  findError,
  hasInterruptsOnly,
  interruptors,
  isDieReason,
  isFailReason,
  isInterruptReason,
  squash
} from "./effect/cause-queries.ts"
export { combine, interrupt, pretty } from "./effect/cause.ts"
export {
  IllegalArgumentError,
  isTimeoutError,
  NoSuchElementError,
  TimeoutError,
  UnknownError,
  type YieldableError
} from "./effect/errors.ts"
