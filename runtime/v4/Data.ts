// Tangled from content/book/v4/values.mdx (4a412123)
export { DataError as Error, TaggedError } from "../data/data/error.ts"
export type { TaggedEnum } from "../data/data/tagged-enum.ts"
export * from "./data/records.ts"
