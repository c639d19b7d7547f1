// Tangled from content/book/concurrency/fiber-handle.mdx (884c5692)
export * from "./concurrency/fiber-handle.ts"
export type { FiberHandle } from "./concurrency/holder.ts"
