// Tangled from content/book/effect/layers/layers.mdx (b7674222)
export * from "./effect/layer/build.ts"
export * from "./effect/layer/chain.ts"
export * from "./effect/layer/make.ts"
export { isLayer, type Layer, type MemoMap } from "./effect/layer/memo.ts"
export { merge, mergeAll, provide, provideMerge } from "./effect/layer/wire.ts"
