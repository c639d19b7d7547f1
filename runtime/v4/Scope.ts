// Tangled from content/book/v4/resources.mdx (3fed30cc)
export {
  addFinalizer,
  addFinalizerExit,
  close,
  type CloseableScope as Closeable,
  extend as provide,
  Scope,
  use
} from "../fiber/scope.ts"
export * from "./effect/scope.ts"
