// Tangled from content/book/fiber/context.mdx (bc67468f)
export { type Context, isContext } from "./fiber/context.ts"
export { GenericTag, isTag, Tag, type TagClass, type TagClassShape } from "./fiber/tag.ts"
