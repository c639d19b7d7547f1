// Tangled from content/book/v4/fibers.mdx (8c71a438)
export { await, interruptAll } from "../fiber/fiber-operations.ts"
export { join } from "../fiber/fork.ts"
export { awaitAll, type Fiber, interrupt, joinAll } from "./effect/fiber.ts"
