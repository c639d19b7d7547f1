// Tangled from content/book/data/hash/hash-map.mdx (a50c4680)
export {
  beginMutation,
  empty,
  endMutation,
  fromIterable,
  get,
  has,
  type HashMap,
  isEmpty,
  isHashMap,
  make,
  modify,
  modifyAt,
  mutate,
  remove,
  removeMany,
  set,
  size,
  unsafeGet
} from "./data/hash/hash-map.ts"
export * from "./data/hash/whole-map.ts"
