// Tangled from content/book/effect/observability/log-levels.mdx (2d3d1588)
export * from "./effect/observe/log-level.ts"
