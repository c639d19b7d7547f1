// Tangled from content/book/effect/observability/loggers.mdx (50966b79)
export * from "./effect/observe/formats.ts"
export * from "./effect/observe/logger.ts"
export * from "./effect/observe/pretty-logger.ts"
