// Tangled from content/book/data/brand.mdx (f763c339)
export * from "./data/brand.ts"
