// Tangled from content/book/v4/resources.mdx (74fe87c7)
export {
  get,
  getAndSet,
  getAndUpdate,
  make,
  modify,
  type Ref,
  set,
  unsafeMake as makeUnsafe,
  update,
  updateAndGet
} from "../concurrency/ref.ts"
