// Tangled from content/book/data/list.mdx (9cf6076d)
export {
  type Cons,
  cons,
  empty,
  fromIterable,
  head,
  isCons,
  isList,
  isNil,
  type List,
  make,
  type Nil,
  nil,
  of,
  prepend,
  tail,
  toArray,
  unsafeHead,
  unsafeTail
} from "./data/list/list.ts"
export * from "./data/list/transform.ts"
