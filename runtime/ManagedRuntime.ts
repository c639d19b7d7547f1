// Tangled from content/book/effect/layers/managed-runtime.mdx (3b039917)
export * from "./effect/layer/managed-runtime.ts"
