// Tangled from content/book/stm/tref.mdx (a636259c)
export * from "./stm/tref.ts"
