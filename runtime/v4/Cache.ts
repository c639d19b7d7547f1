// Tangled from content/book/v4/cache-workings.mdx (170ad52a)
export * from "./cache/make.ts"
export * from "./cache/operations.ts"
