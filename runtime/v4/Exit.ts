// Tangled from content/book/v4/cause.mdx (60c2eebd)
export {
  isFailure,
  isInterrupted as hasInterrupts,
  isSuccess,
  map,
  match
} from "../fiber/exit-operations.ts"
export {
  die,
  type Exit,
  fail,
  failCause,
  type Failure,
  isExit,
  succeed,
  type Success,
  unit as void
} from "../fiber/exit.ts"
export { errorOfExit as findErrorOption } from "./effect/cause-queries.ts"
export { interruptedExit as interrupt } from "./effect/cause.ts"
