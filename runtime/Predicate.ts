// Tangled from content/book/data/predicate.mdx (4abf50de)
export * from "./data/predicate.ts"
