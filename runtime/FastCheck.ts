// Tangled from content/book/schema/arbitrary.mdx (cd7d8617)
export * from "fast-check"
