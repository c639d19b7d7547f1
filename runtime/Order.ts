// Tangled from content/book/data/order.mdx (2ea2f392)
export * from "./data/order.ts"
