// Tangled from content/book/stm/tmap.mdx (8b9960f1)
export * from "./stm/tmap.ts"
