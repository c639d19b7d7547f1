// Tangled from content/book/fiber/cause.mdx (83b06ba7)
export * from "./fiber/fiber-id.ts"
