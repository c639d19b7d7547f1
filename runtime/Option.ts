// Tangled from content/book/data/option.mdx (fe84b3c1)
export * from "./data/option/option.ts"
