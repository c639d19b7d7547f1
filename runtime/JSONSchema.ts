// Tangled from content/book/pending/JSONSchema.mdx (02e424e8)
export {}
