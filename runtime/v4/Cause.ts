// Tangled from content/book/v4/cause.mdx (2822eaaa)
export { map } from "../fiber/cause-fold.ts"
export {
  failureOption as findErrorOption,
  isDie as hasDies,
  isFailure as hasFails,
  isInterrupted as hasInterrupts
} from "../fiber/cause-queries.ts"
export { type Die, die, empty, type Fail, fail, type Interrupt, isCause } from "../fiber/cause.ts"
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
export type { Cause, Reason } from "./effect/cause-types.ts"
export { combine, interrupt, pretty } from "./effect/cause.ts"
export {
  IllegalArgumentError,
  isTimeoutError,
  NoSuchElementError,
  TimeoutError,
  UnknownError,
  type YieldableError
} from "./effect/errors.ts"
