// Tangled from content/book/effect/observability/loggers.mdx (bba8f1ed)
export * from "./effect/observe/formats.ts"
export * from "./effect/observe/logger.ts"
export * from "./effect/observe/pretty-logger.ts"
export * from "./effect/observe/shipping.ts"
