// Tangled from content/book/effect/layers/layers.mdx (e18f7889)
export { setConfigProvider } from "./effect/config/provider.ts"
export * from "./effect/layer/build.ts"
export * from "./effect/layer/chain.ts"
export * from "./effect/layer/make.ts"
export { isLayer, type Layer, type MemoMap } from "./effect/layer/memo.ts"
export * from "./effect/layer/testing.ts"
export { merge, mergeAll, provide, provideMerge } from "./effect/layer/wire.ts"
export { setTracer } from "./effect/observe/tracer.ts"
