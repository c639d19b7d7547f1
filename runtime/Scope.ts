// Tangled from content/book/fiber/scope.mdx (ec1d6f03)
export {
  addFinalizer,
  addFinalizerExit,
  close,
  type CloseableScope,
  extend,
  fork,
  make,
  Scope,
  use
} from "./fiber/scope.ts"
