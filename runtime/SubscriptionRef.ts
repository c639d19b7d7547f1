// Tangled from content/book/stream/subscription-ref.mdx (7695e233)
export {
  get,
  getAndSet,
  getAndUpdate,
  modify,
  set,
  setAndGet,
  update,
  updateAndGet
} from "./concurrency/ref.ts"
export { modifyEffect, updateEffect } from "./concurrency/synchronized-ref.ts"
export { make, type SubscriptionRef } from "./stream/subscription-ref.ts"
