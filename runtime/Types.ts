// Tangled from content/book/core/functions.mdx (fb9cb761)
export type * from "./core/types.ts"
