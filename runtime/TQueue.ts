// Tangled from content/book/stm/tqueue.mdx (026b1989)
export type * from "./stm/tqueue-type.ts"
export * from "./stm/tqueue.ts"
