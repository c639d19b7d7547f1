// Tangled from content/book/data/either.mdx (68949403)
export * from "./data/either/either.ts"
