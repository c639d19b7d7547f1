// Tangled from content/book/stream/group-by.mdx (66854ee4)
export { evaluate, filter, first, type GroupBy, make } from "./stream/group-by.ts"
