// Tangled from content/book/fiber/forking.mdx (9451d470)
export type { Fiber, RuntimeFiber } from "./fiber/fiber-type.ts"
export * from "./fiber/fiber-operations.ts"
export * from "./fiber/fiber-view.ts"
export { interruptFiber as interrupt, join } from "./fiber/fork.ts"
