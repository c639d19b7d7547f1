// Tangled from content/book/fiber/fibers.mdx (568f0145)
export type { Fiber, RuntimeFiber } from "./fiber/fiber-type.ts"
export { interruptFiber as interrupt, join } from "./fiber/fork.ts"
