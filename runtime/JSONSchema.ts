// Tangled from content/book/schema/json-schema.mdx (b7ae96cd)
export type * from "./schema/json-schema/document.ts"
export { fromAST, make } from "./schema/json-schema/make.ts"
