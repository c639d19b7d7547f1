// Tangled from content/book/fiber/scope.mdx (fc6e8c3f)
export * from "./fiber/execution-strategy.ts"
