// Tangled from content/book/pending/v4-SchemaTransformation.mdx (02e424e8)
export {}
