// Tangled from content/book/extras/arrays.mdx (49b4b32c)
export * from "./arrays/build.ts"
export * from "./arrays/ends.ts"
export * from "./arrays/search.ts"
