// Tangled from content/book/extras/memo.mdx (7259ab1a)
export * from "./memo/memo.ts"
