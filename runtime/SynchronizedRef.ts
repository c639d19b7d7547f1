// Tangled from content/book/concurrency/synchronized-ref.mdx (2a4a4a44)
export {
  get,
  getAndSet,
  getAndUpdate,
  modify,
  set,
  update,
  updateAndGet
} from "./concurrency/ref.ts"
export {
  getAndUpdateEffect,
  make,
  modifyEffect,
  type SynchronizedRef,
  unsafeMake,
  updateAndGetEffect,
  updateEffect,
  updateSomeEffect
} from "./concurrency/synchronized-ref.ts"
