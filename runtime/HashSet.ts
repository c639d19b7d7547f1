// Tangled from content/book/data/hash/hash-set.mdx (5c75eb5b)
export {
  add,
  beginMutation,
  empty,
  endMutation,
  fromIterable,
  has,
  type HashSet,
  isHashSet,
  isSubset,
  make,
  mutate,
  remove,
  size,
  toggle
} from "./data/hash/hash-set.ts"
export * from "./data/hash/whole-set.ts"
