// Tangled from content/book/pending/Duration.mdx (02e424e8)
export {}
