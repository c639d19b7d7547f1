// Tangled from content/book/fiber/fiber-ref.mdx (1887300b)
export * from "./fiber/fiber-ref.ts"
