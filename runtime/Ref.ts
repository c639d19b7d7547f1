// Tangled from content/book/concurrency/ref.mdx (df602d5d)
export {
  get,
  getAndSet,
  getAndUpdate,
  getAndUpdateSome,
  make,
  modify,
  modifySome,
  type Ref,
  set,
  setAndGet,
  unsafeMake,
  update,
  updateAndGet,
  updateSome,
  updateSomeAndGet
} from "./concurrency/ref.ts"
