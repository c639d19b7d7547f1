// Tangled from content/book/extras/index.mdx (8ae18e99)
export * as Arrays from "./Arrays.ts"
export * as Memo from "./Memo.ts"
