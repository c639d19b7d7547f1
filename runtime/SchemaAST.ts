// Tangled from content/book/pending/SchemaAST.mdx (02e424e8)
export {}
