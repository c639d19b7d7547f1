// Tangled from content/book/concurrency/cache.mdx (00dae747)
export type * from "./concurrency/cache-type.ts"
export * from "./concurrency/cache.ts"
