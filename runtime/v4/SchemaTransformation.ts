// Tangled from content/book/v4/schema/transformations.mdx (5921fa36)
export * from "./schema/transformation.ts"
