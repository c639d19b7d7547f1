// Tangled from content/book/effect/config/providers.mdx (10bf7328)
export * from "./effect/config/naming.ts"
export { ConfigProvider, fromEnv, fromJson, fromMap, orElse } from "./effect/config/provider.ts"
