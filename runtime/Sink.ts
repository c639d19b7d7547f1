// Tangled from content/book/stream/sinks.mdx (d2981ae2)
export * from "./stream/sink/collect.ts"
export * from "./stream/sink/combine.ts"
export * from "./stream/sink/folds.ts"
export type { Sink } from "./stream/sink/sink.ts"
export * from "./stream/sink/transform.ts"
