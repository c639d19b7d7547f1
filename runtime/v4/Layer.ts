// Tangled from content/book/v4/layers.mdx (579924b7)
export { fresh, makeMemoMap } from "../effect/layer/build.ts"
export { catchAll as catch } from "../effect/layer/chain.ts"
export {
  empty,
  scoped as effect,
  scopedDiscard as effectDiscard,
  succeed,
  sync,
  unwrapScoped as unwrap
} from "../effect/layer/make.ts"
export type { Layer, MemoMap } from "../effect/layer/memo.ts"
export { mergeAll, provide } from "../effect/layer/wire.ts"
export * from "./services/layer.ts"
