// Tangled from content/book/fiber/exit.mdx (2ea80198)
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
export * from "./fiber/exit-operations.ts"
