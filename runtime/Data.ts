// Tangled from content/book/data/data/index.mdx (becfd7c0)
export { DataError as Error, TaggedError } from "./data/data/error.ts"
export {
  array,
  type Case,
  Class,
  makeCase as case,
  struct,
  Structural,
  tagged,
  TaggedClass,
  tuple,
  unsafeArray,
  unsafeStruct
} from "./data/data/struct.ts"
export * from "./data/data/tagged-enum.ts"
