// Tangled from content/book/concurrency/latch.mdx (9311aa82)
export { cached, cachedFunction, cachedInvalidateWithTTL, cachedWithTTL, once } from "./cached.ts"
export { type Latch, makeLatch, unsafeMakeLatch } from "./latch.ts"
export { makeSemaphore, type Semaphore, unsafeMakeSemaphore } from "./semaphore.ts"
