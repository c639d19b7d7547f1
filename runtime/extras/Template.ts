// Tangled from content/book/extras/template/index.mdx (8361a496)
export * from "./template/error.ts"
export * from "./template/numbers.ts"
export * from "./template/parse.ts"
export type { Placeholder } from "./template/placeholder.ts"
export * from "./template/schema.ts"
export * from "./template/strings.ts"
export { type Fields, has, make, type Part, templateParts, type Type } from "./template/template.ts"
