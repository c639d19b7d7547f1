// Tangled from content/book/data/redacted.mdx (56372cec)
export * from "./data/redacted.ts"
