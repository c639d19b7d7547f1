// Tangled from content/book/data/either.mdx (e5fb7f18)
export * from "./data/either/chain.ts"
export * from "./data/either/combine.ts"
export * from "./data/either/convert.ts"
export * from "./data/either/either.ts"
