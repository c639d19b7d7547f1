// Tangled from content/book/v4/schema/getters.mdx (cb3d9f53)
export type { Getter } from "./schema/getter.ts"
export * from "./schema/getters.ts"
