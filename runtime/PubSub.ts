// Tangled from content/book/concurrency/pubsub.mdx (915bbfa1)
export type { PubSub } from "./concurrency/hub.ts"
export * from "./concurrency/pubsub.ts"
export {
  awaitShutdown,
  capacity,
  isEmpty,
  isFull,
  isShutdown,
  shutdown,
  size
} from "./concurrency/queue.ts"
