// Tangled from content/book/data/chunk/index.mdx (e473a327)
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
export * from "./data/chunk/search.ts"
export * from "./data/chunk/sets.ts"
export * from "./data/chunk/slice.ts"
export * from "./data/chunk/transform.ts"
