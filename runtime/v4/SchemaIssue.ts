// Tangled from content/book/pending/v4-SchemaIssue.mdx (02e424e8)
export {}
