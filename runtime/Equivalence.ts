// Tangled from content/book/data/equivalence.mdx (d05d1717)
export * from "./data/equivalence.ts"
