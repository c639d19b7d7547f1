// Tangled from content/book/concurrency/latch.mdx (28ebf810)
export { type Latch, makeLatch, unsafeMakeLatch } from "./latch.ts"
export { makeSemaphore, type Semaphore, unsafeMakeSemaphore } from "./semaphore.ts"
