// Tangled from content/book/data/struct.mdx (fe3d377f)
export * from "./data/tuple.ts"
