// Tangled from content/book/data/chunk/index.mdx (b93f46c5)
export * from "./data/chunk/access.ts"
export {
  type Chunk,
  empty,
  fromIterable,
  getEquivalence,
  isChunk,
  isEmpty,
  isNonEmpty,
  make,
  type NonEmptyChunk,
  of,
  size,
  toArray,
  toReadonlyArray,
  unsafeFromArray,
  unsafeFromNonEmptyArray
} from "./data/chunk/chunk.ts"
export { append, appendAll, prepend, prependAll } from "./data/chunk/grow.ts"
export * from "./data/chunk/slice.ts"
