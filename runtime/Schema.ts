// Tangled from content/book/pending/Schema.mdx (02e424e8)
export {}
