// Tangled from content/book/data/option.mdx (fabbeadd)
export * from "./data/option/chain.ts"
export * from "./data/option/combine.ts"
export * from "./data/option/compare.ts"
export * from "./data/option/convert.ts"
export * from "./data/option/option.ts"
