// Tangled from content/book/data/record.mdx (cd7e89eb)
export * from "./data/record/entries.ts"
export type { ReadonlyRecord } from "./data/record/record-type.ts"
export * from "./data/record/transform.ts"
