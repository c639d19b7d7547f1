// Tangled from content/book/fiber/exit.mdx (5377b373)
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
} from "./fiber/exit.ts"
