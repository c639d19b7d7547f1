// Tangled from content/book/extras/readonly-array/type-classes.mdx (940b66c4)
export type * from "./type-class/classes.ts"
export * from "./type-class/instances.ts"
