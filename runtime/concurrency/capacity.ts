// Tangled from content/book/concurrency/queue-machinery.mdx (d23c8aaf)
import { IllegalArgumentException } from "../core/errors.ts"

export const checkedCapacity = (capacity: number): number => {
  if (capacity >= 0 && Math.floor(capacity) === capacity) return capacity
  throw new IllegalArgumentException(
    `A capacity must be a whole number, zero or more, but got ${capacity}`
  )
}
