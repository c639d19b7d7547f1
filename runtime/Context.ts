// Tangled from content/book/fiber/context.mdx (1b9a3ad0)
export { type Context, isContext } from "./fiber/context.ts"
export * from "./fiber/context-operations.ts"
export * from "./fiber/reference.ts"
export { GenericTag, isTag, Tag, type TagClass, type TagClassShape } from "./fiber/tag.ts"
