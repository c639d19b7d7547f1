// Tangled from content/book/pending/v4-SchemaGetter.mdx (02e424e8)
export {}
