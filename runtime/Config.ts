// Tangled from content/book/effect/config/config.mdx (69f46cc7)
export * from "./effect/config/combine.ts"
export { type Config, isConfig } from "./effect/config/config.ts"
export * from "./effect/config/primitives.ts"
