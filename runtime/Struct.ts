// Tangled from content/book/data/struct.mdx (49c60c5a)
export * from "./data/struct.ts"
