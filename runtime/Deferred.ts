// Tangled from content/book/concurrency/deferred.mdx (be762a40)
export {
  complete,
  completeWith,
  type Deferred,
  die,
  done,
  fail,
  failCause,
  interrupt,
  isDone,
  make,
  poll,
  succeed,
  unsafeDone,
  unsafeMake,
  wait as await
} from "./concurrency/deferred.ts"
