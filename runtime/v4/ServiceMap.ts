// Tangled from content/book/v4/services.mdx (7182344e)
export * from "./services/service-map.ts"
