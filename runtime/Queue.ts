// Tangled from content/book/concurrency/queue.mdx (8daae31d)
export type * from "./concurrency/queue-type.ts"
export {
  awaitShutdown,
  bounded,
  capacity,
  dropping,
  isEmpty,
  isFull,
  isShutdown,
  offer,
  offerAll,
  poll,
  shutdown,
  size,
  sliding,
  take,
  takeAll,
  takeBetween,
  takeN,
  takeUpTo,
  unbounded,
  unsafeOffer
} from "./concurrency/queue.ts"
