// Tangled from content/book/v4/result.mdx (d4317dfb)
export * from "./data/result-chain.ts"
export * from "./data/result-combine.ts"
export * from "./data/result.ts"
